class $class_name
{
  private:
    static inline unsigned int $hash_name(const char *str, size_t len);

  public:
    static $result_type$lookup_name(const char *str, size_t len);
};
