-- The files that cannot be read, and why.
-- They are in `files`, but not in `maps`.
SELECT path, error
FROM files
WHERE error IS NOT NULL
ORDER BY path;
