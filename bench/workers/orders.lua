-- For wrk: one order of each of 100 tenants, in turn.
local requests, last = {}, 0

function init()
  for i = 0, 99 do
    requests[i] = wrk.format("GET", "/orders/" .. i .. "?expand=lines", { ["x-tenant"] = "tenant-" .. i })
  end
end

function request()
  last = (last + 1) % 100
  return requests[last]
end

function done(summary)
  local e = summary.errors
  local failed = e.connect + e.read + e.write + e.status + e.timeout
  print(string.format('{"requests":%d,"us":%d,"failed":%d}', summary.requests, summary.duration, failed))
end
