AC_INIT([keywords], [1])
AM_INIT_AUTOMAKE([foreign no-dependencies])
AC_PROG_CC
AC_CHECK_PROGS([GPERF], [gperf])
AS_CASE([$($GPERF --version | sed 1q)], ['GNU gperf 3.'*], [], [AC_MSG_ERROR([gperf 3 is needed])])
AC_CONFIG_FILES([Makefile])
AC_OUTPUT
