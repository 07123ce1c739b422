-- The store of the priority queue: `items` is a sorted set, scored by rank. A member is a sequence number and then the
-- element's bytes, so equal elements stay apart, and equal ranks leave first in, first out.
local SEQUENCE_DIGITS = 16

-- The highest score that may leave.
local ceiling = '+inf'

function store.size()
  return call('ZCARD', ITEMS)
end

local function first()
  local found = call('ZRANGE', ITEMS, '0', '0', 'WITHSCORES')
  return found[1], tonumber(found[2])
end

-- Each element is two arguments: its rank and its bytes. A rank that begins with "@" counts from now.
local function add(from, count)
  local sequence = call('HINCRBY', META, 'sequence', count) - count
  local members = {}
  for i = 1, count do
    local rank, bytes = ARGV[from + 2 * i - 2], ARGV[from + 2 * i - 1]
    members[2 * i - 1] = string.byte(rank) == 64 and now + tonumber(string.sub(rank, 2)) or rank
    members[2 * i] = string.format('%016d', sequence + i) .. bytes
  end
  call('ZADD', ITEMS, unpack(members))
end

function store.insert(_, from, count)
  add(from, count)
  wake('takers')
end

function store.remove(_, count)
  local members = call('ZRANGE', ITEMS, '-inf', ceiling, 'BYSCORE', 'LIMIT', '0', count)
  if #members > 0 then call('ZREMRANGEBYRANK', ITEMS, '0', #members - 1) end
  for i = 1, #members do
    members[i] = string.sub(members[i], SEQUENCE_DIGITS + 1)
  end
  return members
end

function store.head()
  local member = first()
  return member and string.sub(member, SEQUENCE_DIGITS + 1)
end
