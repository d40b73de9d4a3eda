/* Compiles a small language to the instructions of a stack machine, which it prints. */
%require "3.6"
%define api.token.prefix {T_}
%define api.value.type union
%define parse.error detailed
%expect 0

%code requires {
#include "lexer.h"
}

%code {
#include "tokens.h"

#include <stdio.h>

static unsigned label_count;

static void emit(const char *instruction, struct span operand)
{
    printf("    %s ", instruction);
    fwrite(operand.start, 1, operand.length, stdout);
    putchar('\n');
}

/* An instruction is named by its token's main spelling, whichever alias the program used. */
static void emit_token(int token)
{
    printf("    %s\n", token_key(token));
}

static unsigned emit_jump(const char *instruction, unsigned label)
{
    printf("    %s L%u\n", instruction, label);
    return label;
}

static unsigned emit_label(unsigned label)
{
    printf("L%u:\n", label);
    return label;
}
}

/* tokens.yaml reads these. Add a keyword or an operator anywhere after LET. */
%token LET "let" IF "if" ELSE "else" WHILE "while" PRINT "print" ASSERT "assert"
%token OR "or" AND "and" NOT "not"
%token EQUAL "==" UNEQUAL "!=" LESS "<" AT_MOST "<=" SHIFT "<<"
%token PLUS "+" MINUS "-" TIMES "*" ASSIGN "="
%token OPEN "(" CLOSE ")" BEGIN "{" END "}" SEMICOLON ";"

/* Tokens with no fixed spelling. */
%token <struct span> NAME "name" NUMBER "number"

%nterm <unsigned> test

%left "or"
%left "and"
%precedence "not"
%nonassoc "==" "!=" "<" "<="
%left "<<"
%left "+" "-"
%left "*"

%%

statements:
    %empty
  | statements statement
  ;

block: "{" statements "}" ;

/* Its value is the label to go to when the expression is false. */
test: expression { $$ = emit_jump("unless", ++label_count); } ;

statement:
    "let" NAME "=" expression ";" { emit("define", $NAME); }
  | NAME "=" expression ";"       { emit("store", $NAME); }
  | "print" expression ";"        { emit_token(T_PRINT); }
  | "assert" expression ";"       { emit_token(T_ASSERT); }
  | "if" test block               { emit_label($test); }
  | "if" test block "else"
        <unsigned>{ $$ = emit_jump("jump", ++label_count); emit_label($test); }[end]
        block { emit_label($end); }
  | "while" <unsigned>{ $$ = emit_label(++label_count); }[top] test block
        { emit_jump("jump", $top); emit_label($test); }
  ;

expression:
    NUMBER                      { emit("push", $NUMBER); }
  | NAME                        { emit("load", $NAME); }
  | "(" expression ")"
  | "not" expression            { emit_token(T_NOT); }
  | expression "or" expression  { emit_token(T_OR); }
  | expression "and" expression { emit_token(T_AND); }
  | expression "==" expression  { emit_token(T_EQUAL); }
  | expression "!=" expression  { emit_token(T_UNEQUAL); }
  | expression "<" expression   { emit_token(T_LESS); }
  | expression "<=" expression  { emit_token(T_AT_MOST); }
  | expression "<<" expression  { emit_token(T_SHIFT); }
  | expression "+" expression   { emit_token(T_PLUS); }
  | expression "-" expression   { emit_token(T_MINUS); }
  | expression "*" expression   { emit_token(T_TIMES); }
  ;
