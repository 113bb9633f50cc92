-- Files that are there more than once, by the room that the copies take.
-- "h3mindex dupes" also finds maps that differ.
SELECT count(*) AS copies, (count(*) - 1) * size AS spare_bytes, min(path) AS first_path, hash
FROM files
WHERE hash IS NOT NULL
GROUP BY hash
HAVING copies > 1
ORDER BY spare_bytes DESC, first_path;
