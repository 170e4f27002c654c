:- encoding(utf8).
:- module(english_expressions, [with_expressions/2]).
/** <module> Several words that are one: function words, the lexicon's phrases, and names

A word made from a phrase of the lexicon has that phrase as its `lemma`.
*/
:- use_module('../../meaning/features').
:- use_module('../../meaning/senses').
:- use_module(lexicon).
:- use_module(words).

%!  with_expressions(+Words0, -Words) is det.
with_expressions(Words0, Words) :- merged(Words0, none, Merged), named(Merged, none, Words).

merged([], _, []).
merged([First|Later], Last, [Word|Words]) :-
    (   Later \== [], ( function_words(First, Found, Later, Rest) ; listed_phrase(Last, First, Found, Later, Rest) )
    ->  Word = Found
    ;   Word = First, Rest = Later
    ),
    merged(Rest, Word, Words).

function_words(First, Word, Later, Rest) :-
    has(First, facts, Facts), Later = [Next|_], has(Next, low, Second),
    findall(Length-opens([Second|More], Entry, Tag),
            ( member(opens([Second|More], Entry, Tag), Facts), length(More, Length) ), Found),
    sort(1, @>=, Found, Longest), member(_-opens(Lows, Entry, Tag), Longest),
    spelled(Lows, Words, Later, Rest), word_facts(Entry, Own),
    \+ parted(Entry, Own, Rest),
    ( memberchk(lemma(Lemma), Own) -> true ; Lemma = Entry ),
    joined([First|Words], [tag=Tag, lemma=Lemma, readings=[reading(0, Tag, Lemma)], facts=Own], Word).

% "up to the door", "a little girl"
parted(_, Facts, Rest) :-
    memberchk(needs_number, Facts),
    \+ ( Rest = [Next|_], ( tagged(Next, [cd, $]) ; has(Next, low, half) ) ).
parted('a little', _, [Next|_]) :-
    tagged(Next, [nn]), has(Next, lemma, Noun), word_senses(Noun, noun, [Sense|_]), sense_is(Sense, entity),
    \+ sense_feature(Sense, mass).
parted('at all', _, [Next|_]) :- tagged(Next, [nns, dt, jj]).

spelled([], []) --> [].
spelled([Low|Lows], [Word|Words]) --> word(Low, Word), spelled(Lows, Words).

listed_phrase(Last, First, Word, Later, Rest) :-
    \+ has(First, shape, mark), has(First, low, Low), has(First, lemma, Lemma), has(First, tag, Own),
    ( Key = Low ; Lemma \== Low, verb_tag(Own), Key = Lemma ),
    phrases_from(Key, Phrases), member(phrase(Lows, Headword, Part), Phrases),
    phrase_words(Lows, Part, Words, Later, Rest),
    ( Key == Low -> true ; Part == verb ),
    phrase_readings(Part, Headword, Last, [First|Words], Rest, Tag, Tags),
    findall(reading(Cost, Each, Headword), member(Cost-Each, Tags), Readings),
    word_facts(Headword, Facts),
    joined([First|Words], [tag=Tag, lemma=Headword, readings=Readings, facts=Facts, listed=Part], Word).

phrase_words([], _, []) --> [].
phrase_words([Low], noun, [Word]) --> [Word0], { reading(Word0, nns, Word), has(Word, lemma, Low) }, !.
phrase_words([Low|Lows], Part, [Word|Words]) -->
    [Word], { stands_for(Low, Word) }, !, phrase_words(Lows, Part, Words).
phrase_words([Low|Lows], Part, [Word, Mark|Words]) -->
    [Word, Mark], { has(Mark, low, Clitic), has(Word, low, Stem), atom_concat(Stem, Clitic, Low) },
    phrase_words(Lows, Part, Words).

stands_for(Low, Word) :- has(Word, low, Low), !.
stands_for('one\'s', Word) :- tagged(Word, ['prp$']).
stands_for(oneself, Word) :- in(Word, pronoun(_, _, _, _, reflexive)).

% The tags of a phrase, if its words and their neighbours allow it here.
phrase_readings(name, _, _, Words, _, nnp, [0-nnp]) :- last(Words, Word), \+ has(Word, shape, lower).
phrase_readings(noun, _, _, [First|Words], _, Tag, [0-Tag]) :-
    last(Words, Word), \+ ( tagged(First, [vbz, vbp, vbd, vb]) ), \+ tagged(Word, [vbd, md]),
    ( ( tagged(Word, [nns]) ; has(Word, low, people) ) -> Tag = nns ; Tag = nn ).
phrase_readings(adj, _, _, [First|_], _, jj, [0-jj]) :- \+ tagged(First, [vbz, vbp, vbd, vb]).
phrase_readings(adv, _, Last, [First|Words], Rest, rb, [0-rb]) :-
    \+ ( Last \== none, tagged(Last, [dt, in, to, 'prp$']), \+ tagged(First, [in, rb]) ),
    \+ tagged(First, [vbz, vbp, vbd, vb]), last(Words, Word),
    \+ ( Rest = [Next|_], continues(Word, Next) ).
phrase_readings(det, _, _, _, [Next|_], dt, [0-dt]) :- tagged(Next, [nn, nns, jj]).
phrase_readings(intj, _, Last, _, Rest, uh, [0-uh]) :-
    ( Last == none -> true ; has(Last, shape, mark) ),
    ( Rest = [Next|_] -> ( has(Next, shape, mark) ; has(Next, low, for) ) ; true ).
phrase_readings(prep, _, Last, [First|_], [Next|_], in, [0-in]) :-
    \+ tagged(First, [vbz, vbp, vbd, vb]), \+ has(Next, shape, mark), \+ tagged(Next, [vb]),
    \+ ( Last \== none, has(Last, lemma, be), tagged(First, [vbn, jj]) ).
phrase_readings(verb, Headword, Last, [First|Words], Rest, Tag, Tags) :-
    has(First, lemma, Verb), Verb \== be, has(First, readings, Readings), has(First, tag, Own),
    (   verb_tag(Own) -> Tag = Own ; Last \== none, tagged(Last, [to, md]), could_be(First, vb), Tag = vb ),
    last(Words, Word), \+ ( Rest = [Next|_], outside_verb(Headword, Word, Next) ),
    \+ ( Verb == have, Words = [Second|_], tagged(Second, [vbn]) ),
    findall(Cost-Each, ( member(reading(Cost, Each, Verb), Readings), verb_tag(Each) ), Tags).

continues(Word, Next) :-
    (   tagged(Word, [nn, nns]) -> ( tagged(Next, [nn, nns, pos]) ; has(Next, low, of) )
    ;   tagged(Word, [jj, jjs, jjr, dt, cd]) -> tagged(Next, [nn, nns, jj])
    ;   tagged(Word, [in, to]) -> tagged(Next, [nn, nns, jj, dt, nnp, 'prp$', cd, vb])
    ).

% The phrase's last word belongs with what follows: "came in the morning", "get to know".
outside_verb(_, Word, Next) :- has(Word, low, to), !, tagged(Next, [vb]).
outside_verb(_, Word, Next) :- tagged(Word, [nn, nns, jj]), !, continues(Word, Next).
outside_verb(Headword, Word, Next) :-
    tagged(Next, [dt, nn, nns, nnp, jj, cd, 'prp$', prp]), \+ tagged(Word, [rp]),
    (   word_senses(Headword, verb, Senses), forall(member(Sense, Senses), sense_feature(Sense, intr))
    ->  could_be(Word, in)
    ;   has(Word, low, Low), memberchk(Low, [in, on]), ( tagged(Next, [cd]) ; in(Next, number(month, _)) )
    ).

		 /*******************************
		 *            NAMES             *
		 *******************************/

named([], _, []).
named([Word|Later], Last, Words) :-
    (   capitalised(Word)
    ->  name_run(Run, Later, Rest), name_words([Word|Run], Last, Rest, Own), append(Own, More, Words),
        named(Rest, Word, More)
    ;   Words = [Word|More], named(Later, Word, More)
    ).

capitalised(Word) :- has(Word, tag, nnp), \+ has(Word, shape, literal), \+ in(Word, number(month, _)).

name_run([Word|Words]) --> [Word], { capitalised(Word), \+ has(Word, quote), \+ in(Word, time_noun) }, !, name_run(Words).
name_run([Link, Word|Words]) --> in(name_link, Link), name_run([Word|Words]), !.
name_run([]) --> [].

% "President Barack Obama" is a title and a name; "National Hurricane Center" is three common words.
name_words([], _, _, []).
name_words([Word|Run], Last, Rest, Words) :-
    (   own_word(Word, Run, Last, Rest, Own)
    ->  Words = [Own|More], name_words(Run, Own, Rest, More)
    ;   append(Same, Others, Run), ( Others = [Next|After] -> parts_name(Word, Next, After, Rest) ; true )
    ->  joined([Word|Same], [], Whole), has(Whole, form, Form), set(Whole, [lemma=Form], Name),
        Words = [Name|More], name_words(Others, Name, Rest, More)
    ).

parts_name(_, Next, After, Rest) :-
    (   has(Next, listed) -> true
    ;   in(Next, title), After \== [] -> true
    ;   last([Next|After], Final), describes(Final, Rest), common_word(Next, _)
    ).

own_word(Word, _, _, _, Word) :- has(Word, listed), !.
own_word(Word, Run, Last, Rest, Own) :-
    has(Word, form, Form),
    (   listed_as(Form, adj), ( Run = [_|_] ; Rest = [Next|More], \+ ( More = [Stop], tagged(Stop, ['.']), tagged(Next, [jj]) ),
                              tagged(Next, [nn, nns, jj]) ; \+ nominal(Form)
                              ; Last \== none, has(Last, lemma, be), \+ has(Last, id, 1) )
    ->  set(Word, [tag=jj, lemma=Form], Own)
    ;   listed_as(Form, noun)
    ->  set(Word, [tag=nn, lemma=Form], Own)
    ;   word_senses(Form, name, [Sense|_])
    ->  ( Run == [] ; \+ sense_is(Sense, human) ), Own = Word
    ;   atom_concat(Singular, s, Form), listed_as(Singular, noun)
    ->  set(Word, [tag=nns, lemma=Singular], Own)
    ;   in(Word, title), Run = [_|_]
    ->  has(Word, low, Low), ( atom_concat(Short, '.', Form) -> true ; Short = Form ),
        ( listed_as(Low, noun) -> Lemma = Low ; Lemma = Short ), set(Word, [tag=nn, lemma=Lemma], Own)
    ;   \+ has(Word, shape, upper), \+ ( Last \== none, in(Last, title), \+ in(Word, title) ),
        (   last([Word|Run], Final), describes(Final, Rest) -> true
        ;   Run = [Next|_] -> in(Next, title)
        ;   Last \== none, ( tagged(Last, [dt, jj, nn, 'prp$']) ; has(Last, low, of) ; has(Word, quote) )
        ),
        common_word(Word, Own)
    ).

nominal(Form) :- ( listed_as(Form, noun) ; listed_as(Form, name) ), !.

% A common noun that says what kind of thing a name is of.
describes(Word, Rest) :-
    common_word(Word, Common), has(Common, lemma, Lemma), word_senses(Lemma, noun, [Sense|_]),
    (   sense_is_any(Sense, [group, place, event, system, official, ruler, title, document, time, information])
    ->  true
    ;   Rest = [Next|_], has(Next, low, of)
    ).

common_word(Word, Common) :-
    has(Word, readings, Readings),
    member(Tag-Part, [jj-adj, nn-noun, nns-noun]), memberchk(reading(_, Tag, Lemma), Readings),
    listed_as(Lemma, Part), \+ ( Tag == jj, memberchk(reading(_, nn, _), Readings), listed_as(Lemma, noun) ), !,
    set(Word, [tag=Tag, lemma=Lemma, capitalised=true], Common).
