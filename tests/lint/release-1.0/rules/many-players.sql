-- id: many-players
-- severity: warning
-- summary: The map has more than two players.
SELECT player || ' is one of many players' AS message FROM players WHERE (SELECT count(*) FROM players) > 2;
