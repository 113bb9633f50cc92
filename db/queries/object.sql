-- The maps with the most objects of one kind.
-- `object_counts` answers this without going through every object.
-- :kind = Dragon Utopia
SELECT sum(count) AS count, name, size, path
FROM object_counts
JOIN maps USING (map_id)
WHERE kind = :kind COLLATE NOCASE
GROUP BY path
ORDER BY 1 DESC, path
LIMIT 20;
