-- Drops a handle's sessions, which are ARGV[2..].
for i = 2, #ARGV do
  dropSession(ARGV[i])
end
return reply({})
