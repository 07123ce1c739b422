-- Begins every script but open.lua. A store follows, and then the operation.
-- A script that fails is not rolled back, so each checks all that it can before it changes anything.
-- ARGV[1] is the id of the queue that the handle opened.
local META, ITEMS, RECEIPTS, SESSIONS = KEYS[1], KEYS[2], KEYS[3], KEYS[4]
local call = redis.call

local meta = call('HMGET', META, 'id', 'state', 'capacity', 'largest', 'takers', 'putters', 'joiners', 'maxAttempts')
if meta[1] ~= ARGV[1] then
  return redis.error_reply('GONE the queue was deleted')
end

local state = meta[2] or 'open'
local capacity = tonumber(meta[3]) or math.huge
-- The length of the longest element since the queue was last empty.
local largest = tonumber(meta[4]) or 0
local sleeping = { takers = meta[5], putters = meta[6], joiners = meta[7] }
local maxAttempts = tonumber(meta[8]) or 1

-- The most that one reply carries, unless a single element is larger.
local REPLY_BYTES = 4 * 1024 * 1024

local time = call('TIME')
local now = time[1] * 1000 + time[2] / 1000

-- Asks for a message when callers of this kind may be able to go on.
local function sleep(who)
  if not sleeping[who] then
    call('HSET', META, who, '1')
    sleeping[who] = true
  end
end

local function wake(who)
  if sleeping[who] then
    call('HDEL', META, who)
    sleeping[who] = false
    -- A refusal must not cut the script short: sleepers also look at each heartbeat.
    redis.pcall('SPUBLISH', META, who)
  end
end

local function wakeAll()
  wake('takers')
  wake('putters')
  wake('joiners')
end

-- What only some stores have. Every store adds size(), insert(), remove() and head().
local store = {}
function store.leased() return 0 end
function store.deadLetters() return 0 end
function store.reclaim() end
function store.settle() return {} end
-- The time at which a taker may be able to go on, though nobody has woken it.
function store.nextDue() end

local function isDrained()
  return store.size() + store.leased() == 0
end

-- Records that elements have left for good.
local function released(count)
  if count == 0 then return end
  call('HINCRBY', META, 'removed', count)
  wake('putters')
  if (sleeping.joiners or state ~= 'open') and isDrained() then wakeAll() end
end

-- The milliseconds until store.nextDue(), at most a day, or -1.
local function dueIn()
  local due = store.nextDue()
  return due and math.max(0, math.min(math.ceil(due - now), 86400000)) or -1
end

local rolledBack = 0

-- Wraps an operation's result in what every reply tells.
local function reply(result)
  return { state, state == 'failed' and call('HGET', META, 'cause') or '', rolledBack, result }
end
