/* The order in which people put names: 2 before 10, and "a" beside "A". */
#ifndef PEBBLES_BASE_NATURAL_SORT_H
#define PEBBLES_BASE_NATURAL_SORT_H

/* Linear time if the names are all numbers no larger than their count, as on most boards. */
void natural_sort(const char **names, int count);

#endif
