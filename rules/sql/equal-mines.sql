-- id: equal-mines
-- family: tournament
-- severity: warning
-- summary: A player has fewer mines of a kind near home than another.
-- explanation: A mine counts for its owner, or else for the player whose town is nearest on the same level, within 20 tiles.
-- advice: Give every starting area the same mines.
WITH claims AS (
  SELECT kind, coalesce(owner, (
    SELECT owner FROM (
      SELECT t.owner, max(abs(t.x - m.x), abs(t.y - m.y)) AS distance
      FROM towns t WHERE t.owner IS NOT NULL AND t.z = m.z
    ) WHERE distance <= 20 ORDER BY distance LIMIT 1
  )) AS player
  FROM objects m WHERE category = 'mine'
), shares AS (
  SELECT p.player, k.kind, (SELECT count(*) FROM claims c WHERE c.player = p.player AND c.kind = k.kind) AS mines
  FROM players p, (SELECT DISTINCT kind FROM claims) k
)
SELECT printf('%s has %d of %s near home, where another player has %d', player, mines, kind, most) AS message
FROM (SELECT *, max(mines) OVER (PARTITION BY kind) AS most FROM shares)
WHERE mines < most;
