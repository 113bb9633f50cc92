-- The maps whose surface is most covered by one terrain.
-- Sorting and cutting before the join spares looking up the path of every map.
-- :terrain = Snow
SELECT share, name, size, path
FROM (SELECT map_id, share FROM terrain WHERE terrain = :terrain COLLATE NOCASE AND z = 0 ORDER BY share DESC LIMIT 20)
JOIN maps USING (map_id)
ORDER BY share DESC, path;
