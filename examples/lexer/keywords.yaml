# The keywords of C11. After a change, make regenerates vendor/keywords.c and vendor/keywords.h.
name: c_keyword
enum: true
functions: [scan]
keywords:
  - auto
  - break
  - case
  - char
  - const
  - continue
  - default
  - do
  - double
  - else
  - enum
  - extern
  - float
  - for
  - goto
  - if
  - inline
  - int
  - long
  - register
  - restrict
  - return
  - short
  - signed
  - sizeof
  - static
  - struct
  - switch
  - typedef
  - union
  - unsigned
  - void
  - volatile
  - while
  - {key: _Alignas, id: ALIGNAS}
  - {key: _Alignof, id: ALIGNOF}
  - {key: _Atomic, id: ATOMIC}
  - {key: _Bool, id: BOOL}
  - {key: _Complex, id: COMPLEX}
  - {key: _Generic, id: GENERIC}
  - {key: _Imaginary, id: IMAGINARY}
  - {key: _Noreturn, id: NORETURN}
  - {key: _Static_assert, id: STATIC_ASSERT}
  - {key: _Thread_local, id: THREAD_LOCAL}
