-- The store of the queue and the deque: `items` is a list of the elements' bytes, with the head on the left.
function store.size()
  return call('LLEN', ITEMS)
end

-- The elements are ARGV[from] and those after it.
function store.insert(side, from, count)
  call(side == 'first' and 'LPUSH' or 'RPUSH', ITEMS, unpack(ARGV, from, from + count - 1))
  wake('takers')
end

function store.remove(side, count)
  return call(side == 'first' and 'LPOP' or 'RPOP', ITEMS, count) or {}
end

function store.head()
  return call('LINDEX', ITEMS, '0')
end
