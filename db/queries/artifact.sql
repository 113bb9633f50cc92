-- Where an artifact can be had.
-- JOIN ... USING (map_id) adds the columns of the map. COLLATE NOCASE takes the name in any letter case.
-- :artifact = Angel Wings
SELECT path, name, source, x, y, z, reachable
FROM artifacts
JOIN maps USING (map_id)
WHERE artifact = :artifact COLLATE NOCASE
ORDER BY path, z, y, x;
