"""What every layer may use: Sage's start-up, errors, limits, progress reports and route switches."""
