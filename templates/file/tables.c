//@use helper/compiler.c
//@use helper/flash.c
//@use helper/load.c
//@use helper/select.c
//@use helper/hash.c
//@use helper/case.c
//@use helper/word.c

//@use data/keys.c
//@use helper/answer.c

//@use lookup/$lookup_template.c //@if has_lookup

$second_lookup

//@use data/prefixes.c //@if has_prefixes
