-- Every map with the facts that a download page lists.
-- Start here: `maps` has a row for each map, and the other views join to it by map_id.
SELECT name, format, size, levels, players, humans, difficulty, victory, path
FROM maps
ORDER BY path;
