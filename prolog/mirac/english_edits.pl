:- encoding(utf8).
:- module(english_edits,
          [ english_replacement/4,      % +Text, +Word, +Wanted, -Edit
            english_exchange/5,         % +Text, +Verb, +One-Place, +Other-Place, -Edits
            affirmed/4,                 % +Text, +Scope, +Negators, -Edits
            denied/3,                   % +Text, +Scope, -Edits
            retensed/4,                 % +Text, +Verb, +Time, -Edits
            inflected/3,                % +Form, +Lemma, -Word
            ordinal_suffix/2,           % +Number, -Suffix
            capitalised/2               % +Word, -Capitalised
          ]).
/** <module> Edits of English text that keep it grammatical
*/
:- use_module('../english/morphology').
:- use_module('../meaning/features').

%!  english_replacement(+Text, +Word, +Wanted, -Edit) is det.
%   Wanted gets Word's inflection, its capital, and the right one of "a" and "an".
english_replacement(Text, Word, Wanted0, edit(Start, To, New)) :-
    _{from:From, to:To} :< Word,
    (   atom_concat('be ', Wanted, Wanted0) -> true
    ;   atom_concat('to ', Wanted, Wanted0) -> true
    ;   Wanted = Wanted0
    ),
    written_form(Word, Form), inflected(Form, Wanted, Inflected),
    (   words_before(Text, From, [Article-At|_]), memberchk(Article, [a, an])
    ->  atomic_list_concat([First|_], ' ', Inflected), indefinite_article(First, Right),
        Start = At, atomic_list_concat([Right, Inflected], ' ', Phrase)
    ;   Start = From, Phrase = Inflected
    ),
    placed(Text, Start, Phrase, New).

written_form(Word, Form) :-
    _{word:Lemma, text:Text, pos:Pos} :< Word, string_lower(Text, Lower), atom_string(Written, Lower),
    (   Written \== Lemma, form_of(Pos, Word, Form), inflected(Form, Lemma, Written) -> true ; Form = base ).

form_of(noun, _, plural).
form_of(verb, Word, participle) :- ( holds(Word, operators, passive) ; holds(Word, operators, perfect) ).
form_of(verb, _, Form) :- member(Form, [past, third, ing, participle]).
form_of(adj, _, Form) :- member(Form, [comparative, superlative]).

%!  inflected(+Form, +Lemma, -Word) is det.
%   A phrase's verb is its first word, and its noun the last.
inflected(base, Word, Word) :- !.
inflected(Form, Lemma, Word) :-
    atomic_list_concat(Words0, ' ', Lemma),
    (   Form == plural -> once(append(Before, [Noun], Words0)), plural(Noun, Plural),
        append(Before, [Plural], Words)
    ;   memberchk(Form, [comparative, superlative]) -> graded(Lemma, Form, Words)
    ;   Words0 = [Verb|After], verb_form(Verb, Form, Inflected), Words = [Inflected|After]
    ),
    !, atomic_list_concat(Words, ' ', Word).

ordinal_suffix(Number, Suffix) :-
    (   Number mod 100 // 10 =\= 1, Unit is Number mod 10, nth1(Unit, [st, nd, rd], Found)
    ->  Suffix = Found
    ;   Suffix = th
    ).

capitalised(Word, Capitalised) :-
    sub_atom(Word, 0, 1, _, First), sub_atom(Word, 1, _, 0, Rest), upcase_atom(First, Upper),
    atom_concat(Upper, Rest, Capitalised).

placed(Text, At, Phrase, New) :- ( words_before(Text, At, []) -> capitalised(Phrase, New) ; New = Phrase ).

% The words of the sentence before a place, the nearest first, each in lower case and with its own place.
words_before(Text, Place, Words) :-
    sub_string(Text, 0, Place, _, Before), split_string(Before, "\t", "", Sentences),
    last(Sentences, Sentence),
    string_length(Sentence, Length), Start is Place - Length, split_string(Sentence, " ", "", Pieces),
    foldl(word_before, Pieces, Start-[], _-Words).

word_before(Piece, At-Words0, Next-Words) :-
    string_length(Piece, Length), Next is At + Length + 1, string_lower(Piece, Lower),
    atomic_list_concat(Parts, '’', Lower), atomic_list_concat(Parts, '\'', Word),
    ( sub_atom(Word, _, 1, _, Char), char_type(Char, alnum) -> Words = [Word-At|Words0] ; Words = Words0 ).

		 /* Negation and tense */

auxiliary(Word) :-
    memberchk(Word, [am, is, are, was, were, has, have, had, will, would, can, could, may, might, must,
                     should, shall]).

do_form(do, base).
do_form(does, third).
do_form(did, past).

contracted('can\'t', can) :- !.
contracted(cannot, can) :- !.
contracted('won\'t', will) :- !.
contracted(Word, Auxiliary) :- atom_concat(Auxiliary, 'n\'t', Word).

% The words from the verb group's start to just after a copula, the nearest first.
verb_group(Text, Verb, Words) :-
    has(Verb, to, To), has(Verb, word, Lemma),
    (   Lemma == be, sub_string(Text, To, 4, _, Next), memberchk(Next, [" not", "n't ", "n’t "])
    ->  End is To + 4
    ;   End = To
    ),
    words_before(Text, End, All), length(All, Count), Reach is min(Count, 6), length(Words, Reach),
    append(Words, _, All).

%!  affirmed(+Text, +Scope, +Negators, -Edits) is nondet.
affirmed(_, _, [Negator], [edit(From, End, New)]) :-
    _{word:Word, from:From, to:To} :< Negator,
    (   memberchk(Word-New, [nothing-something, nobody-somebody, 'no one'-someone, none-some, no-some])
    ->  End = To
    ;   memberchk(Word, [never, not]), End is To + 1, New = ''
    ).
affirmed(Text, Verb, [], Edits) :-
    verb_group(Text, Verb, Words),
    once((   append(_, [not-At, Auxiliary-From|_], Words), To is At + 3
         ;   member(Word-From, Words), contracted(Word, Auxiliary), atom_length(Word, Length),
             To is From + Length
         )),
    (   do_form(Auxiliary, Form)
    ->  _{word:Lemma, from:Start, to:End} :< Verb, inflected(Form, Lemma, Finite), After is To + 1,
        ( After =:= Start -> placed(Text, From, Finite, New), Edits = [edit(From, End, New)]
        ; Edits = [edit(From, After, ''), edit(Start, End, Finite)]
        )
    ;   placed(Text, From, Auxiliary, New), Edits = [edit(From, To, New)]
    ).

%!  denied(+Text, +Scope, -Edits) is nondet.
denied(Text, Verb, [edit(At, At, Not)]) :-
    has(Verb, operators, Operators), once((   Operators \== [], Operators \== [past]
                                          ;   has(Verb, word, be)
                                          ;   has(Verb, pos, adj)
                                          )),
    verb_group(Text, Verb, Words),
    once(( append(_, [Auxiliary-From|Earlier], Words), auxiliary(Auxiliary),
           \+ ( Earlier = [Other-_|_], auxiliary(Other) ) )),
    atom_length(Auxiliary, Length), At is From + Length, ( Auxiliary == can -> Not = not ; Not = ' not' ).
denied(Text, Verb, [edit(From, To, New)]) :-
    _{pos:verb, word:Lemma, from:From, to:To} :< Verb, Lemma \== be, written_form(Verb, Form),
    ( has(Verb, tense, past) -> Do = did ; do_form(Do, Form) ),
    atomic_list_concat([Do, not, Lemma], ' ', Phrase), placed(Text, From, Phrase, New).

simple_past(Verb) :-
    _{pos:verb, tense:past, operators:Operators} :< Verb, subtract(Operators, [past], []),
    \+ has(Verb, word, be).

%!  retensed(+Text, +Verb, +Time, -Edits) is semidet.
%   From a simple past to "will", or back.
retensed(_, Verb, future, [edit(From, To, New)]) :-
    _{pos:verb, word:Lemma, from:From, to:To} :< Verb, simple_past(Verb), atom_concat('will ', Lemma, New).
retensed(Text, Verb, past, [edit(At, To, New)]) :-
    _{pos:verb, word:Lemma, from:From, to:To} :< Verb, Lemma \== be,
    words_before(Text, From, [will-At|_]), inflected(past, Lemma, New).

		 /* Participants */

%!  english_exchange(+Text, +Verb, +One, +Other, -Edits) is semidet.
%   Each is Word-(From-To). It fails where the verb would no longer agree.
english_exchange(Text, Verb, One0, Other0, [edit(From1, To1, New1), edit(From2, To2, New2)]) :-
    with_article(Text, One0, One-(From1-To1)), with_article(Text, Other0, Other-(From2-To2)),
    (   simple_past(Verb) -> true
    ;   singular(One) -> singular(Other)
    ;   \+ singular(Other)
    ),
    ( From1 < From2 -> Case1-Case2 = subject-object ; Case1-Case2 = object-subject ),
    moved(Text, Other, From2-To2, Case1, Phrase1), placed(Text, From1, Phrase1, New1),
    moved(Text, One, From1-To1, Case2, Phrase2), placed(Text, From2, Phrase2, New2).

with_article(Text, Word-(From0-To), Word-(From-To)) :-
    (   words_before(Text, From0, [Article-At|_]), memberchk(Article, [a, an, the]) -> From = At
    ;   From = From0
    ).

singular(Word) :-
    \+ written_form(Word, plural), has(Word, word, Lemma), \+ memberchk(Lemma, ['I', you, we, they, people]).

moved(_, Word, _, Case, Phrase) :-
    has(Word, word, Subject), memberchk(Subject-Object, ['I'-me, he-him, she-her, we-us, they-them]), !,
    ( Case == subject -> Phrase = Subject ; Phrase = Object ).
moved(Text, Word, From-To, _, Phrase) :-
    Length is To - From, sub_atom(Text, From, Length, _, Written),
    (   words_before(Text, From, []), \+ ( has(Word, kind, name), has(Word, from, From) )
    ->  sub_atom(Written, 0, 1, _, First), sub_atom(Written, 1, _, 0, Rest), downcase_atom(First, Lower),
        atom_concat(Lower, Rest, Phrase)
    ;   Phrase = Written
    ).
