def is_free(algebra, order): return not algebra.leading_terms(order).obstacles
