-- Closes the queue, or fails it if ARGV[2], the cause, is given. The first cause stays.
if ARGV[2] and state ~= 'failed' then
  state = 'failed'
  call('HSET', META, 'state', state, 'cause', ARGV[2])
elseif state == 'open' then
  state = 'closed'
  call('HSET', META, 'state', state)
end
wakeAll()
return reply({})
