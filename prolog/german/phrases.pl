:- encoding(utf8).
:- module(german_phrases, [with_phrases/2, is_boundary/1]).
/** <module> Entries of several words, and verbs whose particle stands apart

A fixed phrase becomes one token. The particle of "legt … fest", and the fixed words of "stellt … zur
Verfügung", become a token of the category `particle`, and their verb gets the whole entry's senses.
*/
:- use_module('../meaning/features').
:- use_module(conjugation).
:- use_module(lexicon).
:- use_module(morphology).
:- use_module(word_formation).

%!  with_phrases(+Tokens0, -Tokens) is det.
with_phrases(Tokens0, Tokens) :- joined(Tokens0, [], Tokens).

% Before is backwards.
joined([], Before, Tokens) :- reverse(Before, Tokens).
joined([Token|After0], Before0, Tokens) :-
    (   has(Token, shape, word), \+ has(Token, settled),
        entry_at(Token, Before0, After0, Joined, Before, After)
    ->  joined(After, [Joined|Before], Tokens)
    ;   joined(After0, [Token|Before0], Tokens)
    ).

entry_at(Token, Before0, After0, Joined, Before, After) :-
    has(Token, lower, Lower), phrase_from(Lower, Headword),
    german_senses(Headword, Part, Senses), words(Headword, Written),
    (   Part == verb -> once(append(Fixed, [Verb], Written)) ; Fixed = Written ),
    foldl(expanded, Fixed, Words, []), matched(Words, Part, [Token|After0], Last, After1),
    ( listed(Headword, approximator) -> After1 = [Next|_], is_number(Next) ; true ),
    (   Part == verb
    ->  verb_near(Verb, Headword, Senses, Before0-After1, Before-After), particle(Headword, Reading)
    ;   Before-After = Before0-After1, phrase_reading(Part, Headword, Senses, Last, Reading)
    ),
    has(Last, to, To), set(Token, [form=Headword, lower=Headword, to=To, readings=[Reading]], Joined).
entry_at(Token, Before0, After, Joined, Before, After) :-
    has(Token, form, Particle), listed(Particle, particle), closes_clause(Token, After),
    member(Reach, [inner, any]),
    append(Between, [Verb0|Earlier], Before0),
    \+ ( member(Stop, Between), has(Stop, form, Mark), memberchk(Mark, [;, :]) ),
    ( Reach == inner -> \+ ( last(Between, Following), is_boundary(Following) ) ; true ),
    \+ has(Verb0, settled), verb_spelling(Verb0, Earlier, Form),
    bagof(Inflection, finite_form(Form, Base, Inflection), Inflections),
    atomic_list_concat([Particle, Base], '|', Headword), german_senses(Headword, verb, Senses),
    atom_concat(Particle, Base, Lemma), settled(Verb0, Lemma, Inflections, Senses, Verb),
    append(Between, [Verb|Earlier], Before),
    particle(Particle, Reading), set(Token, [readings=[Reading]], Joined).

is_number(Token) :- holds(Token, readings, Reading), has(Reading, cat, num), !.

% The phrases that may open with this word, longest first. "zur Zeit" is found under "zu".
phrase_from(Word, Headword) :-
    (   opening(_, _) -> true
    ;   findall(Length-opening(Stem, Phrase),
                (   table_row(german_phrase(Written, Phrase)), expanded(Written, [First|_], []),
                    bare(First, Stem),
                    atom_length(Phrase, Length)
                ),
                Found),
        sort(0, @>, Found, Longest), forall(member(_-Opening, Longest), assertz(Opening))
    ),
    bare(Word, Own), opening(Own, Headword).

:- thread_local opening/2.
:- volatile opening/2.

:- multifile ext:store_changed/0.
ext:store_changed :- retractall(opening(_, _)).

finite_form(Form, Base, Inflection) :-
    verb_form(Form, Base, Inflection), ( Inflection = _-_ ; Inflection == imperative ).

verb_spelling(Token, Earlier, Form) :-
    has(Token, shape, word), has(Token, lower, Form),
    ( has(Token, form, Form) -> true ; Earlier = [Before|_] -> has(Before, shape, mark) ; true ).

% A preposition with nothing to govern, or an adverb before the end of its clause or a comparison.
closes_clause(_, []).
closes_clause(Token, [Next|_]) :-
    (   is_boundary(Next) -> true
    ;   has(Next, lower, Word), memberchk(Word, [als, wie]) -> true
    ;   \+ ( holds(Token, readings, Own), has(Own, cat, Category), memberchk(Category, [prep, det, adj]) ),
        holds(Next, readings, Reading), has(Reading, cat, prep)
    ).

%!  is_boundary(+Token) is semidet.
%   A mark or a coordinating conjunction.
is_boundary(Token) :-
    ( has(Token, shape, mark) -> true ; has(Token, lower, Word), listed(Word, coordinator) ).

particle(Word, reading{cat:particle, pos:adv, word:Word, senses:[]}).

settled(Token0, Lemma, Inflections, Senses, Token) :-
    verb_reading(Lemma, Inflections, Senses, Reading), set(Token0, [readings=[Reading], settled=true], Token).

% The verb follows its fixed words, or is the finite verb before them.
verb_near(Verb, Headword, Senses, Before0-After0, Before-After) :-
    atomic_list_concat(Pieces, '|', Verb), atomic_list_concat(Pieces, Lemma),
    (   with_senses(After0, Lemma, Headword, Senses, After) -> Before = Before0
    ;   with_senses(Before0, Lemma, Headword, Senses, Before), After = After0
    ).

with_senses([Token0|Tokens0], Lemma, Headword, Senses, [Token|Tokens]) :-
    (   holds(Token0, readings, Reading), has(Reading, cat, verb), has(Reading, word, Lemma)
    ->  has(Reading, inflections, Inflections), settled(Token0, Headword, Inflections, Senses, Token),
        Tokens = Tokens0
    ;   \+ has(Token0, shape, mark), Token = Token0, with_senses(Tokens0, Lemma, Headword, Senses, Tokens)
    ).

expanded(Word, Words, Rest) :-
    downcase_atom(Word, Lower),
    ( table_row(german_short_form(Lower, Full)) -> words(Full, Own) ; Own = [Lower] ),
    append(Own, Rest, Words).

% The words of a noun or a name may be declined.
matched([Word|Words], Part, [Token|Tokens], Last, After) :-
    has(Token, lower, Lower),
    ( Lower == Word -> true ; memberchk(Part, [noun, name]), bare(Lower, Stem), bare(Word, Stem) ),
    ( Words == [] -> Last = Token, After = Tokens ; matched(Words, Part, Tokens, Last, After) ).

bare(Word, Stem) :-
    (   member(Ending, [ern, en, er, es, em, e, n, s]), atom_concat(Short, Ending, Word),
        atom_length(Short, Length), Length > 2
    ->  Stem = Short
    ;   Stem = Word
    ).

phrase_reading(Part, Headword, Senses, Last, Reading) :-
    (   memberchk(Part, [noun, name])
    ->  ( holds(Last, readings, Own), has(Own, cat, noun) -> has(Own, cells, Cells) ; true ),
        noun_reading(Headword, Cells, Senses, Noun), ( Part == name -> Kind = name ; Kind = common ),
        set(Noun, [pos=Part, kind=Kind], Reading)
    ;   ( Part == intj -> Category = adv ; Category = Part ),
        Reading = reading{cat:Category, pos:Part, word:Headword, senses:Senses, ending:''}
    ).
