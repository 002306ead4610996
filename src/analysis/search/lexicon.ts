import { wordsOf } from '../../common/text/words';
import { once } from '../../common/async/once';

/**
 * Everyday words, and what APIs call the same thing. It is general English and API usage, and holds
 * nothing of one schema. On the left are words and phrases with commas between them. On the right, `+`
 * joins words that a name must hold together.
 */
const VERBS = `
add, create, insert, new, make, put, write, post, publish, open, start, begin, submit, file, place, set up, leave, raise, issue, generate, upload, compose, reply = create add insert new
remove, delete, destroy, drop, erase, discard, take out, take off, take down, get rid of, trash, kick, clear, empty, wipe, revoke, withdraw = delete remove destroy
update, edit, change, modify, set, rename, alter, adjust, fix, correct, replace, switch, save, pick, choose, select = update set change edit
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
send, email, notify = send email notify
renew, refresh, extend = renew refresh
subscribe, watch, follow = subscribe subscription follow
like, react, upvote, thumbs up = reaction like upvote
ship, dispatch, deliver, fulfil, fulfill = fulfill fulfillment ship shipment delivery
pay, charge = payment pay charge capture
buy, purchase, check out = checkout order purchase
refund, money back, reimburse = refund
log in, login, sign in, signin, log on, authenticate = login signin sign+in authenticate token+create session+create token+generate
log out, logout, sign out, signout = logout signout sign+out token+delete token+revoke token+deactivate session+delete
sign up, signup, register, join, enrol, enroll = register signup sign+up user+create customer+create account+create
forgot, forgotten, reset, recover, lost = reset recover
verify, validate = verify validate confirm
`;

const NOUNS = `
who am i, whoami, myself, current user, logged in user, signed in user, my account, my profile, current customer = me viewer current+user whoami
user, person, people, account, member, profile, customer, shopper, buyer, client = user customer account member
staff, employee, admin = staff employee admin
author, writer, creator, wrote, written = author creator
company, organisation, organization, org, business = organization company
basket, cart, bag, trolley = cart checkout basket
item, product, goods, article = item line product
coupon, voucher, promo, promo code, promotion, discount, discount code, offer, sale, deal = coupon voucher promo discount promotion promo+code discount+code
price, cost, fee, fare, rate, how much = price pricing cost amount fare rate
total, sum = total amount
stock, inventory, in stock, availability, available, sold out = stock inventory available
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
summary, excerpt, teaser, description = summary excerpt description
blog post, post, article, story, news = post article
comment, reply, remark, note = comment reply note
tag, label, topic, keyword = tag label topic
category, section, department, collection = category collection
navigation, nav, menu = menu navigation
slug, handle, permalink = slug handle uri url+key
url, link, web address = url uri link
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
error, problem, bug, ticket = error issue
alert, warning, disruption, notice = alert notification
schedule, timetable, departure, arrival = schedule time departure arrival
journey, trip, itinerary, directions = trip itinerary plan route
bike, bicycle = bike bicycle
car, vehicle = car vehicle
repo, repository = repository repo
pr, pull request, merge request = pull+request merge+request
branch = branch ref
ci, build, pipeline = check workflow pipeline build
vulnerability, cve = vulnerability advisory
hook, webhook, callback = webhook hook
similar, related, recommended = related similar recommendation
facet, filter = facet aggregation filter
package, parcel = parcel package shipment tracking
newsletter, mailing list = newsletter marketing
pinned, sticky, featured = pinned sticky featured
best seller, bestseller, popular, top = top popular best
catalog, catalogue = catalog product
saved, stored = saved stored
collaborator, contributor = collaborator contributor member
plugin, extension, app, integration = plugin extension app
`;

export interface Meaning {
  /** Each is the words that a name must hold. */
  readonly names: readonly (readonly string[])[];
  readonly isVerb: boolean;
}

/** By phrase, in the form that `wordsOf` gives. */
export const lexicon = once((): ReadonlyMap<string, Meaning> => {
  const meanings = new Map<string, Meaning>();
  for (const [table, isVerb] of [
    [VERBS, true],
    [NOUNS, false],
  ] as const) {
    for (const line of table.trim().split('\n')) {
      const [phrases = '', names = ''] = line.split(' = ');
      for (const phrase of phrases.split(', ').map((one) => wordsOf(one).join(' '))) {
        const earlier = meanings.get(phrase);
        meanings.set(phrase, {
          isVerb: isVerb || earlier?.isVerb === true,
          names: [...(earlier?.names ?? []), ...names.split(' ').map(wordsOf)],
        });
      }
    }
  }
  return meanings;
});
