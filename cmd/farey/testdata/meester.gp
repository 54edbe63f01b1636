\\ Meester's algorithm in PARI/GP, one division at a time: the baseline for arithmetic.
meester(r) = {
  my(counts = List(), alive = [m | m <- [1..#r], r[m]], turn = 0);
  while(#alive > 1,
    turn = turn % #r + 1;
    if(r[turn],
      my(rest = setminus(alive, [turn]), count = vecmin(vecextract(r, rest)) \ r[turn]);
      for(k = 1, #rest, r[rest[k]] -= count * r[turn]);
      listput(~counts, count);
      alive = [m | m <- alive, r[m]]));
  counts;
}
