/* What the tables' values name. Each of the two macros exists on one side only. */
#ifndef COMBINATIONS_VALUES_H
#define COMBINATIONS_VALUES_H

struct pair {
    int number, twice;
};

#if SIDE
#define ONLY_ON_SIDE_1(number) (number)
#else
#define ONLY_ON_SIDE_0(number) (number)
#endif

#endif
