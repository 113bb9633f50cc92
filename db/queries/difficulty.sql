-- The maps for some number of humans, from the easiest to the hardest.
-- Sorting by `difficulty` would give the order of the alphabet.
-- :humans = 1
SELECT difficulty, name, size, players, path
FROM maps
WHERE humans >= :humans
ORDER BY difficulty_rank, name, path;
