C     THE FIRST DO IS A LOOP. THE SECOND ASSIGNS TO DO5N.
      DO 5 N = 1,25
      DO 5 N = 1.25
      IF (1.EQ.N) GO TO 5
      IF(N) = N**2
    5 CONTINUE
      END
