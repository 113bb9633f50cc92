-- id: equal-starts
-- family: tournament
-- severity: warning
-- summary: Players who can be human start with different numbers of towns or heroes.
SELECT printf('%s starts with %d towns and %d placed heroes, where others have up to %d and %d',
              player, towns, heroes, most_towns, most_heroes) AS message
FROM (SELECT *, max(towns) OVER () AS most_towns, max(heroes) OVER () AS most_heroes FROM players WHERE human)
WHERE towns < most_towns OR heroes < most_heroes;
