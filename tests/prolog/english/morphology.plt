:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module('../../../prolog/english/morphology').

:- begin_tests(english_morphology).

test(plural, [forall(member(Noun-Wanted,
    [ book-books, box-boxes, church-churches, stomach-stomachs, city-cities, day-days, bus-buses,
      soliloquy-soliloquies, hero-heroes, photo-photos, roof-roofs, knife-knives, life-lives,
      housewife-housewives, grandchild-grandchildren, woman-women, human-humans, person-people,
      'German'-'Germans', 'Japanese'-'Japanese', analysis-analyses, criterion-criteria, gas-gases,
      sheep-sheep, goldfish-goldfish, news-news, series-series, people-people, glasses-glasses,
      data-data, police-police, menus-menus, specimen-specimens, 'CD'-'CDs', 'Kennedy'-'Kennedys',
      'mother-in-law'-'mothers-in-law', 'ex-wife'-'ex-wives', quiz-quizzes, cheese-cheeses
    ])), Plural == Wanted]) :-
    plural(Noun, Plural).

test(looks_plural, forall(member(Noun,
    [people, glasses, data, children, policemen, taxis, cattle, 'Koreans', 'CDs', topics]))) :-
    looks_plural(Noun).

test(looks_singular, [forall(member(Noun,
    [book, news, sheep, bus, glass, crisis, physics, lens, abdomen, 'Paris', 'James'])), fail]) :-
    looks_plural(Noun).

test(verb, [forall(member([Base|Wanted],
    [ [solve, solves, solved, solved, solving],
      [be, is, was, been, being],
      [have, has, had, had, having],
      [try, tries, tried, tried, trying],
      [play, plays, played, played, playing],
      [watch, watches, watched, watched, watching],
      [stop, stops, stopped, stopped, stopping],
      [fix, fixes, fixed, fixed, fixing],
      [rain, rains, rained, rained, raining],
      [visit, visits, visited, visited, visiting],
      [travel, travels, traveled, traveled, traveling],
      [prefer, prefers, preferred, preferred, preferring],
      [readmit, readmits, readmitted, readmitted, readmitting],
      [reopen, reopens, reopened, reopened, reopening],
      [overlap, overlaps, overlapped, overlapped, overlapping],
      [cover, covers, covered, covered, covering],
      [equip, equips, equipped, equipped, equipping],
      [quit, quits, quit, quit, quitting],
      [panic, panics, panicked, panicked, panicking],
      [untie, unties, untied, untied, untying],
      [agree, agrees, agreed, agreed, agreeing],
      [dye, dyes, dyed, dyed, dyeing],
      [begin, begins, began, begun, beginning],
      [undergo, undergoes, underwent, undergone, undergoing],
      [upset, upsets, upset, upset, upsetting],
      [misunderstand, misunderstands, misunderstood, misunderstood, misunderstanding],
      ['co-write', 'co-writes', 'co-wrote', 'co-written', 'co-writing'],
      [relay, relays, relayed, relayed, relaying],
      [behave, behaves, behaved, behaved, behaving],
      [welcome, welcomes, welcomed, welcomed, welcoming]
    ])), Words == Wanted]) :-
    maplist(verb_form(Base), [third, past, participle, ing], Words).

test(graded, [forall(member(Adjective-Wanted,
    [ big-[[bigger], [biggest]], large-[[larger], [largest]], happy-[[happier], [happiest]],
      new-[[newer], [newest]], good-[[better], [best]], simple-[[simpler], [simplest]],
      early-[[earlier], [earliest]], useful-[[more, useful], [most, useful]],
      tired-[[more, tired], [most, tired]], real-[[more, real], [most, real]],
      quickly-[[more, quickly], [most, quickly]], better-[[better], [better]]
    ])), Words == Wanted]) :-
    maplist(graded(Adjective), [comparative, superlative], Words).

test(adverb, [forall(member(Adjective-Wanted,
    [ quick-quickly, happy-happily, simple-simply, basic-basically, public-publicly, full-fully,
      true-truly, good-well, fast-fast, hard-hard, early-early, unexpected-unexpectedly
    ])), Adverb == Wanted]) :-
    adverb_of(Adjective, Adverb).

test(no_adverb, [forall(member(Adjective, [friendly, big, 'Korean', asleep, broken, wooden])), fail]) :-
    adverb_of(Adjective, _).

test(an, [forall(member(Word,
    [ apple, hour, honest, umbrella, unimportant, uninvited, onerous, '8', '80%', '11', '18,000',
      '1890s', 'FBI', 'mRNA', 'x-ray', 'MP3', '"apple"', '$8', 'American', urban, upper
    ])), Article == an]) :-
    indefinite_article(Word, Article).

test(a, [forall(member(Word,
    [ book, house, university, useful, 'European', 'one-way', unanimous, '1', '110', '7', 'UN',
      'U.S.', 'NATO', year, 'Ukrainian', '', 한글
    ])), Article == a]) :-
    indefinite_article(Word, Article).

test(number, [forall(member(Number-Wanted,
    [ 0-[zero], 13-[thirteen], 40-[forty], 121-[one, hundred, 'twenty-one'], (-2)-[minus, two],
      2000005-[two, million, five], 300000-[three, hundred, thousand]
    ])), Words == Wanted]) :-
    number_words(Number, Words).

test(ordinal, Words == [first, third, tenth, '11th', '12th', '21st', '22nd', '103rd', '113th']) :-
    maplist(ordinal_word, [1, 3, 10, 11, 12, 21, 22, 103, 113], Words).

:- end_tests(english_morphology).
