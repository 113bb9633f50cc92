-- Maps without errors for some number of humans, up to some size.
-- A name after a colon is a parameter, and a comment like the next two gives its default.
-- :humans = 2
-- :size = 72
SELECT name, size, levels, players, teams, difficulty, path
FROM maps
WHERE humans >= :humans AND size <= :size AND errors = 0
ORDER BY size, name, path;
