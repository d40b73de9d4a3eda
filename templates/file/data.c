//@use data/constant.c
//@use data/values.c //@if has_value_array
//@use data/keys.c
//@use data/strings.c //@if has_value_strings
//@use data/entries.c //@if has_entries
