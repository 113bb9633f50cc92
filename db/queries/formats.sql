-- How many maps there are of each format.
-- GROUP BY turns rows into totals. Copies of one file are rows of their own, but share a map_id.
SELECT format, count(*) AS maps, count(DISTINCT map_id) AS without_copies
FROM maps
GROUP BY format
ORDER BY maps DESC, format;
