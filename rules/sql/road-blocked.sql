-- id: road-blocked
-- family: looks
-- severity: note
-- summary: An obstacle stands on a road.
SELECT 'An obstacle stands on the road' AS message, x, y, z
FROM tiles
WHERE road IS NOT NULL AND blocked AND NOT entrance;
