//@helper kw_fks_FLASH kw_fks_READ
/* An AVR keeps these tables in flash, which takes an instruction of its own to read. */
#if defined(__AVR_HAVE_LPMX__) && !defined(__AVR_PM_BASE_ADDRESS__) && !defined(FKS_PORTABLE)
#define kw_fks_FLASH __attribute__((__progmem__))
#define kw_fks_READ(item) (sizeof(item) == 1 ? kw_fks_flash1(&(item)) : kw_fks_flash2(&(item)))

FKS_INLINE uint8_t kw_fks_flash1(const void *address)
{
    uint8_t number;
    __asm__("lpm %0, Z" : "=r"(number) : "z"(address));
    return number;
}

FKS_INLINE uint16_t kw_fks_flash2(const void *address)
{
    uint16_t number;
    __asm__("lpm %A0, Z+\n\tlpm %B0, Z" : "=&r"(number), "+z"(address));
    return number;
}
#else
#define kw_fks_FLASH
#define kw_fks_READ(item) (item)
#endif

