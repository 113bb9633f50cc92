-- The three maps of each size that have the most monsters.
-- A window function ranks rows within their group.
SELECT size, monsters, name, path
FROM (
  SELECT size, monsters, name, path, row_number() OVER (PARTITION BY size ORDER BY monsters DESC, path) AS place
  FROM maps
)
WHERE place <= 3
ORDER BY size, place;
