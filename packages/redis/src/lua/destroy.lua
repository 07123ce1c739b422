-- Deletes the queue. Those whom this wakes find it gone.
wakeAll()
call('UNLINK', unpack(KEYS))
return reply({})
