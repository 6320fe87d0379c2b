/* The frame of a flex scanner. The build script fills in its name and its rules. */
%option 8bit noyywrap nounput noinput never-interactive nodefault prefix="@NAME@_"
%{
#include "sink.h"

/* Actions do not return, so the whole input takes one call. */
#define YY_DECL static uint64_t scan(char *text, Record record, void *list)
#define TOKEN(kind) \
    sum = checksum(sum, kind, yytext - text, yytext - text + yyleng); \
    if (__builtin_expect(record != NULL, 0)) record(list, kind, yytext - text, yytext - text + yyleng)
#define SKIP
%}
%%
    uint64_t sum = 0;
@RULES@
\xff { TOKEN(ERROR); }
<<EOF>> { return sum; }
%%
uint64_t @NAME@(unsigned char *text, size_t length, Record record, void *list) {
    yy_scan_buffer((char *)text, length + 2);
    uint64_t sum = scan((char *)text, record, list);
    yylex_destroy();
    return sum;
}
