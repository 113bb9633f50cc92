-- Every campaign with its maps.
-- Both `campaigns` and `maps` have a path, and the `file` of a map is the path of its campaign.
SELECT c.name AS campaign, s.scenario, m.name, m.size, s.difficulty, m.path
FROM campaigns c
JOIN scenarios s USING (campaign_id)
JOIN maps m ON m.map_id = s.map_id AND m.file = c.path
ORDER BY c.path, s.scenario;
