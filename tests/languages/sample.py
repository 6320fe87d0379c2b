# A comment, then a blank line.

class Größe:
    def f(self, x=0x_FF, *a) -> ...:
        """Two
  lines" ""\""""
# At the margin, but no dedent.
        y = [1., .5e-3j, 0_0,
  1if x else 2]
        if y != \
  rb'\'' '' F"{x}":
		  x **= y >> 1  # After a tab.

é = (n := 'a\
b')
