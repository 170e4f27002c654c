:- encoding(utf8).
:- use_module(library(plunit)).
:- use_module('../../../prolog/english/analysis').
:- use_module('../../../prolog/meaning/features').

:- begin_tests(english_analysis).

frame(Text, Frame) :- analyse_english(Text, [strict(true)], Analysis), has(Analysis, frame, Frame).

node(Frame, Node) :- holds(Frame, parts, Part), ( Node = Part ; node(Part, Node) ).

word(Frame, Word, Node) :- node(Frame, Node), has(Node, word, Word), \+ has(Node, type, gap).

% A fact is Head-Role-Part, where `_` is a gap, or Word:Feature=Value.
true_of(Frame, Head-Role-Word) :-
    word(Frame, Head, Node), holds(Node, parts, Part), has(Part, role, Role),
    ( Word == '_' -> has(Part, type, gap) ; has(Part, word, Word) ).
true_of(Frame, Word:Feature=Value) :- word(Frame, Word, Node), has(Node, Feature, Value).

case("Joan was seen by Tom.", [see-subject-'Tom', see-object-'Joan', see:operators=[passive], see:tense=past]).
case("The dogs were not being fed.", [feed:operators=[not, progressive, passive], dog:plural=true, dog:article=the]).
case("You should've asked him.", [ask:operators=[should, perfect], ask-object-he]).
case("She gave the children a book.", [give-recipient-child, give-object-book]).
case("Does the dog bark?", [bark:mood=question, bark-subject-dog]).
case("What did he see?", [see-object-what, see:tense=past]).
case("Who are you afraid of?", [afraid:copula=true, who:preposition=of]).
case("Open the door.", [open:mood=command, open-object-door]).
case("It is very hot today.", [hot:copula=true]).
case("Everything's fine.", [fine-subject-everything]).
case("She has been living in Paris.", [live:operators=[perfect, progressive]]).
case("The old dog barks.", [bark-subject-dog]).
case("Let's dance.", [dance:mood=proposal]).
case("It is late, isn't it?", [late:mood=question, late:pos=adj]).
case("There are two cats in the garden.", [be:existential=true, be-subject-cat, cat-count-two, be-location-garden]).
case("The book that he wrote is better.", [write-object-'_', good-subject-book, good:degree=comparative]).
case("The car made in Japan broke.", [car-adnominal-make, make-object-'_', break-subject-car]).
case("I met a woman whose son died.", [die-subject-son, son-genitive-'_', die:relative=whose]).
case("The fact that he left surprised us.", [fact-adnominal-leave, surprise-subject-fact]).
case("\"It is late,\" she said.", [say-quotation-late, late:quoted=('"'-'"'), say:role=main]).
case("Officials said the bridge had fallen.", [say-quotation-fall, fall-subject-bridge]).
case("After the war ended, prices rose.", [end:ending=link(after), rise-subject-price]).
case("After the war, prices rose.", [rise-time-war]).
case("The house was built and painted.", [paint:operators=[passive], paint:coordinate=true]).
case("I saw Tom, and Mary left.", [see-object-'Tom', leave-subject-'Mary']).
case("Tom, Mary and Joan left.", ['Tom'-conjunct-'Mary', 'Tom'-conjunct-'Joan']).
case("She asked him to go.", [ask-complement-go, go:verb_form=infinitive]).
case("Reading books is useful.", [useful-subject-read, read-object-book]).
case("He turned the light on.", ['turn on'-object-light]).
case("It cost about $2.5 million.", [cost-object-dollar, '2.5 million':count=2500000, '2.5 million'-adverb-about]).
case("Twenty-five people came on May 3, 1990.",
     ['twenty-five':count=25, 'May 3, 1990':date=[year(1990), month(5), day(3)]]).
case("Paris (the capital) is large.", ['Paris'-aside-capital, capital:bracketed=('('-')')]).
case("In 1957 Luxembourg joined.", [join-subject-'Luxembourg', join-time-'1957']).
case("My brother's friend studies hard.", [friend-genitive-brother, brother-genitive-'I', study-adverb-hard]).

test(frames, forall(case(Text, Facts))) :-
    frame(Text, Frame),
    exclude([Fact]>>once(true_of(Frame, Fact)), Facts, False),
    assertion(False == []).

test(places_are_characters_of_the_text, Written == "café") :-
    Text = "“The café” is shut.", frame(Text, Frame), once(word(Frame, café, Node)),
    has(Node, from, From), has(Node, to, To), Length is To - From, sub_string(Text, From, Length, _, Written).

test(recovery_keeps_every_word, Words-Parsed == [break, glass, he, plate]-false) :-
    analyse_english("He broke the glass the plate.", [], Analysis), has(Analysis, parsed, Parsed),
    has(Analysis, frame, Frame), findall(Word, word(Frame, Word, _), Found), msort(Found, Words).

test(any_text_has_a_frame,
     forall(member(Text, ["", " ", "...", "(", ") \"", "()", "a | b", "1/0", "'s", "$", "안녕 ไทย 😀", "and and , or",
                          "http://a.b/c|d.", "1.2.3 4:5:6", "to to to", "that that that is"]))) :-
    frame(Text, Frame), has(Frame, type, utterance).

:- end_tests(english_analysis).
