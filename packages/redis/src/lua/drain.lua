-- Removes up to ARGV[5] dead letters. Returns them as they are stored, and how many are left.
local letters, bytes = {}, 0
for i = 1, tonumber(ARGV[5]) do
  local letter = bytes < REPLY_BYTES and call('LPOP', DEAD)
  if not letter then break end
  letters[i], bytes = letter, bytes + #letter
end
return commit({ letters, store.deadLetters() })
