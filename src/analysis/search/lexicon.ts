import { wordsOf } from '../../common/text/words';
import { once } from '../../common/async/once';

/**
 * Everyday words, and what APIs call the same thing. It is general English and API usage, and holds
 * nothing of one schema. On the left are words and phrases with commas between them. On the right, `+`
 * joins words that a name must hold together.
 */
const VERBS = `
add, create, insert, new, make, put, write, post, open, start, begin, submit, file, place, set up, leave, raise, issue, generate, upload, compose, reply = create add insert new upsert
remove, delete, destroy, drop, erase, discard, take out, take off, take down, get rid of, trash, kick, clear, empty, wipe, revoke, withdraw = delete remove destroy
update, edit, change, modify, set, rename, alter, adjust, fix, correct, replace, switch, save, pick, choose, select = update set change edit upsert
publish, go live = publish create
assign = assign assignee
comment on = add+comment create+comment comment+create
apply, attach, use, redeem, link, tag, enter, give = add apply attach assign associate
detach, unlink, unassign = remove detach disassociate
cancel, abort, stop, call off = cancel void close
finish, complete, place, finalize, confirm, done = complete finish confirm
enable, turn on, activate, switch on = enable activate
disable, turn off, deactivate, switch off, suspend, ban, block = disable deactivate block
hide, collapse = hide minimize unpublish
copy, duplicate, clone = copy clone duplicate replicate
move, transfer, hand over = move transfer
sort, reorder, rearrange = reorder sort move
approve, accept = approve accept review
reject, decline, deny = reject decline dismiss
invite = invite invitation
send, sent, email, notify = send email notify
renew, refresh, extend = renew refresh
subscribe, watch, follow = subscribe subscription follow
like, react, upvote, thumbs up = reaction like upvote
ship, shipped, dispatch, deliver, fulfil, fulfill = fulfill fulfillment ship shipment delivery
pay, charge = payment pay charge capture
buy, bought, purchase, check out = checkout order purchase
refund, money back, reimburse = refund
log in, login, sign in, signin, log on, authenticate = login signin sign+in authenticate token+create session+create token+generate
log out, logout, sign out, signout = logout signout sign+out token+delete token+revoke token+deactivate session+delete
sign up, signup, register, join, enrol, enroll = register signup sign+up user+create customer+create account+create
forgot, forgotten, reset, recover, lost = reset recover
verify, validate = verify validate confirm
close, resolve = close resolve
restore, undelete, undo, bring back, reopen = restore unarchive reopen revert
roll back, rollback, revert, undo = rollback revert
retry, rerun, redo, try again, run again, restart = retry rerun rebuild restart redeploy
run, trigger, launch, execute = run trigger start execute
trigger, kick off = trigger start create
pause, hold, freeze, snooze, mute = pause suspend snooze mute
resume, unpause, continue = resume unpause
archive, shelve = archive
import, migrate = import migration
export, download = export download
mark, flag, label, prioritize, prioritise, reschedule, postpone, reassign, bump, tweak, amend, increase, decrease, lower, reduce, top up = mark set update
discuss, respond, answer, say, mention = comment+create create+comment add+comment create+note reply
report, log, record, book, plan, draft, build, spin up, register, define, onboard, hire = create add
throw away, throw out, bin, scrap, purge, unlist, fire, dismiss = delete remove destroy
unfollow, unwatch, stop following, stop watching, opt out = unsubscribe unfollow
land, combine, squash = merge accept
sign off, green light, okay = approve
lock, protect, restrict = lock protect
share, grant, allow, permit = share grant permission add+member
bookmark, star, favourite, favorite, pin = star favorite pin
remind = reminder todo
send back, return, give back = return refund
wrap up, end, shut, mark as done, mark done, tick off = close complete done finish
`;

const NOUNS = `
who am i, whoami, myself, current user, logged in user, signed in user, my account, my profile, current customer = me viewer current+user whoami
is logged in, is signed in = me viewer user customer
user, person, people, account, member, profile, customer, shopper, buyer, client = user customer account member
staff, employee, admin = staff employee admin
teammate, colleague, coworker, who has access = member user collaborator
supplier, vendor, seller, maker, manufacturer, brand, who makes = supplier vendor seller manufacturer producer brand
author, writer, creator, wrote, written = author creator
company, organisation, organization, org, business, tenant, workspace = organization company workspace
basket, cart, bag, trolley = cart checkout basket
item, product, goods, article = item line product
coupon, voucher, promo, promo code, promotion, discount, discount code, offer, sale, deal = coupon voucher promo discount promotion promo+code discount+code
price, cost, fee, fare, rate, how much = price pricing cost amount fare rate
total, sum = total amount
stock, inventory, in stock, availability, available, sold out, out of stock, are left, is left = stock inventory available
quantity, qty, how much = quantity
delivery, shipping, shipment, postage = shipping delivery fulfillment
card, credit card = card credit+card payment
order history, purchase, past orders = order
wishlist, wish list, favourite, favorite, bookmark = wishlist favorite star shopping+list
review, rating, feedback = review rating
shop, store, site, website = shop store site general+setting
setting, config, configuration, preference, option = setting config configuration
tax, vat = tax vat
currency, money = currency money
photo, picture, pic, img, image, thumbnail, media, avatar, logo = image media photo picture thumbnail avatar
file, attachment, document, asset = file blob attachment asset media
body, content, text = body content text
title, name, headline, heading = title name
summary, excerpt, teaser, description, blurb = summary excerpt description desc
blog, blog post, blog article, post, article, story, news = post article
comment, reply, remark, note = comment reply note
tag, label, topic, keyword = tag label topic
category, section, department, collection = category collection
navigation, nav, menu = menu navigation
slug, handle, permalink = slug handle uri url+key
url, link, web address = url uri link
domain, hostname = domain host
id, identifier = id pk
sha, hash, checksum = sha hash oid
meta, seo = seo meta
jwt, token, api key, session = token jwt
password, passphrase = password
email, mail, e mail = email
phone, telephone, mobile = phone
zip, zip code, postcode, postal code = zip postal+code postcode
location, position, coordinate, place, gps = location position lat coordinate
near, nearby, nearest, closest, around = nearest nearby radius
language, locale, translation = language locale translation
role, permission, right, access = role permission
group, team = group team
status, state, progress = status state
number of, how many, count = count total number
when, date, time = date time at
deadline, due = due
latest, newest, recent, last = latest recent last
history, log, timeline, activity = history event log timeline
version, revision = version revision release
search, look up, lookup, look for = search
error, problem, bug, ticket, task, todo = error issue task ticket
alert, warning, disruption, notice = alert notification
schedule, timetable, departure, arrival = schedule time departure arrival
late, delayed, overdue = delay overdue due
recurring, cron, periodic, nightly = schedule cron recurring
journey, trip, itinerary, directions = trip itinerary plan route
bike, bicycle = bike bicycle
car, vehicle = car vehicle
repo, repository = repository repo
pr, pull request, merge request = pull+request merge+request
branch = branch ref
ci, build, pipeline = check workflow pipeline build status+check
runner, worker, machine = runner worker agent
env var, environment variable, secret = variable secret
vulnerability, cve = vulnerability advisory
hook, webhook, callback = webhook hook
similar, related, recommended = related similar recommendation
facet, filter = facet aggregation filter
package, parcel = parcel package shipment tracking
newsletter, mailing list = newsletter marketing
pinned, sticky, featured = pinned sticky featured
best seller, bestseller, best selling, popular, top, trending = top popular best trending sale
catalog, catalogue = catalog product
saved, stored = saved stored
collaborator, contributor = collaborator contributor member
plugin, extension, app, integration = plugin extension app
rate limit, quota, throttle, api call, api usage = rate+limit quota usage
bill, billing, invoice, receipt = billing invoice receipt
terms and conditions, legal = term agreement policy
size, color, colour = size color option variant
board, kanban = board project
sprint, iteration = sprint iteration cycle milestone
inbox, notification = notification inbox
two factor, 2fa, mfa, otp = two+factor mfa totp otp
single sign on, sso, saml = sso saml
stat, statistic, metric, analytic = stat statistic metric analytic report
emoji, reaction, smiley = emoji reaction award
gift certificate, store credit, gift voucher = gift+card
depot, storage, stockroom, fulfillment center = warehouse location
where, destination, street, home = address
squad, crew, department = team group
goal, objective, okr, target = initiative milestone epic objective
column, lane, stage, step = state column stage list
wiki, doc, page, write up, spec = document wiki page
code review, change request, patch, mr = pull+request merge+request
gist, paste, code sample = gist snippet
fan, follower, watcher = follower watcher subscriber stargazer
time spent, hour, time tracking = timelog time+spent
job, task, run = job run
deploy, rollout = deployment release environment
dependency, blocker, linked, blocking = relation dependency block link
subtask, sub issue, child = child sub+issue
type, kind, sort of = type kind
characteristic, property, spec, custom field = attribute metafield metadata
variation, sku = variant
market, region, storefront = channel market zone
courier, carrier = shipping carrier delivery
`;

export const SMALL_WORDS: ReadonlySet<string> = new Set(
  wordsOf(`a an the of for to in into on at by from with and or as my me our i we you your it its their is are was be been do does did has have how what which
    where who can want need get fetch find show list see view read retrieve all every any some something someone somebody this that given specific there please would like
    will should could may also again yet still if them they these those here were had`),
);

/** Other words for a phrase. Each is the words that a name must hold. */
export interface Meaning {
  readonly asVerb: readonly (readonly string[])[];
  readonly asNoun: readonly (readonly string[])[];
}

/** By phrase, in the form that `wordsOf` gives. */
export const lexicon = once((): ReadonlyMap<string, Meaning> => {
  const meanings = new Map<string, Meaning>();
  for (const [table, sense] of [
    [VERBS, 'asVerb'],
    [NOUNS, 'asNoun'],
  ] as const) {
    for (const line of table.trim().split('\n')) {
      const [phrases = '', names = ''] = line.split(' = ');
      for (const phrase of phrases.split(', ').map((one) => wordsOf(one).join(' '))) {
        const earlier = meanings.get(phrase) ?? { asVerb: [], asNoun: [] };
        meanings.set(phrase, { ...earlier, [sense]: [...earlier[sense], ...names.split(' ').map(wordsOf)] });
      }
    }
  }
  return meanings;
});

/** How much a word of a name counts against it when the phrase lacks that word. */
export function weightOf(word: string): number {
  // "follow a user" means adding a row, and not deleting one.
  if (word === 'delete' || word === 'remove') return 1.4;
  return SMALL_WORDS.has(word) || word === 'v' || word < 'a' ? 0.3 : 1;
}
