//@helper kw_fks_FLASH kw_fks_READ

/* With gcc, an AVR keeps these tables in flash, which takes an instruction of its own to read. */
#if defined(__AVR_HAVE_LPMX__) && !defined(__AVR_PM_BASE_ADDRESS__) && !defined(__clang__) && \
    !defined(FKS_PORTABLE)
/* The section has a name of its own, or gcc could merge a table with an equal one in RAM. */
#define kw_fks_FLASH __attribute__((__section__(".progmem.fksgen")))
#ifdef __AVR_HAVE_ELPMX__
/* A pointer lacks the third byte of an address, which is the table's or one more. 0x3b is RAMPZ. */
#define kw_fks_READ(table, item) __extension__({ \
    const void *address = &(item); \
    uint16_t number; \
    __asm__("cpi r30, lo8(%2)\n\tldi %A0, hi8(%2)\n\tcpc r31, %A0\n\tldi %A0, hh8(%2)\n\t" \
            "adc %A0, r1\n\tin r0, 0x3b\n\tout 0x3b, %A0\n\telpm %A0, Z+\n\t" \
            ".if %3 == 2\n\telpm %B0, Z\n\t.endif\n\tout 0x3b, r0" \
            : "=&d"(number), "+z"(address) : "i"(&(table)), "n"(sizeof(item))); \
    sizeof(item) == 1 ? number & 0xff : number; })
#else
#define kw_fks_READ(table, item) __extension__({ \
    const void *address = &(item); \
    uint16_t number; \
    if (sizeof(item) == 1) \
        __asm__("lpm %A0, Z" : "=r"(number) : "z"(address)); \
    else \
        __asm__("lpm %A0, Z+\n\tlpm %B0, Z" : "=&r"(number), "+z"(address)); \
    sizeof(item) == 1 ? number & 0xff : number; })
#endif
#else
#define kw_fks_FLASH
#define kw_fks_READ(table, item) (item)
#endif

