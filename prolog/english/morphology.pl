:- encoding(utf8).
:- module(english_morphology,
          [ plural/2,                   % +Noun, -Plural
            looks_plural/1,             % +Noun
            verb_form/3,                % +Base, +Form, -Word
            graded/3,                   % +Adjective, +Degree, -Words
            adverb_of/2,                % +Adjective, -Adverb
            indefinite_article/2,       % +NextWord, -Article
            number_words/2,             % +Integer, -Words
            ordinal_word/2              % +Integer, -Word
          ]).
/** <module> English inflection, in American spelling

The regular forms are rules here. The exceptions are the tables under dictionaries/en/.
*/
:- use_module(library(lists)).
:- use_module('../dprolog/ext').
:- use_module('../lexicon/memo').

		 /*******************************
		 *            NOUNS             *
		 *******************************/

%!  plural(+Noun, -Plural) is det.
%   A word that is already plural stays as it is.
plural(Noun, Plural) :-
    remembered(plural(Noun), Plural0, plural_(Noun, Plural0)),
    Plural = Plural0.

plural_(Noun, Plural) :-
    table_row(irregular_plural(Noun, Plural)).
plural_(Noun, Noun) :-
    looks_plural(Noun).
plural_(Noun, Plural) :-                        % mothers-in-law
    member(Link, ['-in-', '-of-', '-at-']),
    sub_atom(Noun, Before, _, _, Link),
    sub_atom(Noun, 0, Before, _, Head),
    atom_concat(Head, Tail, Noun),
    plural(Head, Heads),
    atom_concat(Heads, Tail, Plural).
plural_(Noun, Plural) :-
    hyphenated(Noun, Front, Last),
    plural(Last, Lasts),
    atom_concat(Front, Lasts, Plural).
plural_(Noun, Plural) :-
    table_row(plural_ending(Ending, Changed)),
    replace_ending(Noun, Ending, Changed, Plural).
plural_(Noun, Plural) :-
    with_s(Noun, Plural).

%!  looks_plural(+Noun) is semidet.
%   True of people, glasses and data, but not of news, sheep, bus or Paris.
looks_plural(Noun) :-
    remembered(looks_plural(Noun), Looks,
               ( \+ table_row(irregular_plural(Noun, _)), plural_shape(Noun) -> Looks = yes ; Looks = no )),
    Looks == yes.

plural_shape(Noun) :-
    table_row(plural_noun(Noun)).
plural_shape(Noun) :-
    table_row(irregular_plural(_, Noun)).
plural_shape(Noun) :-
    ends(Noun, [children, people, feet, teeth, geese, mice, women]).
plural_shape(Noun) :-                           % policemen, but not specimen
    ends(Noun, [men]),
    \+ ends(Noun, [imen, omen, umen, amen, semen, hymen, 'Yemen']).
plural_shape(Noun) :-
    ends(Noun, [s]),
    \+ ends(Noun, [ss, us, is, '\'s']),
    (   capitalised(Noun)
    ->  (   ends(Noun, [ans])
        ;   atom_concat(Initials, s, Noun),
            upcase_atom(Initials, Initials)
        )
    ;   true
    ).

with_s(Word, Inflected) :-
    (   ends(Word, [s, x, z, ch, sh])
    ->  atom_concat(Word, es, Inflected)
    ;   before_y(Word, Stem)
    ->  atom_concat(Stem, ies, Inflected)
    ;   atom_concat(Word, s, Inflected)
    ).

		 /*******************************
		 *            VERBS             *
		 *******************************/

%!  verb_form(+Base, +Form, -Word) is det.
%   Form is base, third, past, participle or ing.
verb_form(Base, Form, Word) :-
    (   Form == base
    ->  Word0 = Base
    ;   irregular_form(Base, Form, Irregular)
    ->  Word0 = Irregular
    ;   regular_form(Form, Base, Word0)
    ),
    Word = Word0.

irregular_form(Base, Form, Word) :-
    listed_form(Base, Form, Word).
irregular_form(Base, Form, Word) :-             % mis-under-stood
    prefixed(Base, Prefix, Bare),
    irregular_form(Bare, Form, Inflected),
    atom_concat(Prefix, Inflected, Word).

listed_form(Base, Form, Word) :-
    table_row(verb_spelling(Base, Listed, Word)),
    (   Listed == Form
    ;   Listed-Form == past-participle
    ).
listed_form(Base, past, Past) :-
    table_row(irregular_verb(Base, Past, _)).
listed_form(Base, participle, Participle) :-
    table_row(irregular_verb(Base, _, Participle)).

prefixed(Word, Prefix, Bare) :-
    hyphenated(Word, Prefix, Bare).
prefixed(Word, Prefix, Bare) :-
    table_row(verb_prefix(Prefix)),
    atom_concat(Prefix, Bare, Word).

regular_form(third, Base, Word) :-
    with_s(Base, Word).
regular_form(past, Base, Word) :-
    with_e_suffix(Base, ed, Word).
regular_form(participle, Base, Word) :-
    with_e_suffix(Base, ed, Word).
regular_form(ing, Base, Word) :-
    (   replace_ending(Base, ie, ying, Word)
    ->  true
    ;   \+ ends(Base, [ee, oe, ye]),
        replace_ending(Base, e, ing, Word)
    ->  true
    ;   before_vowel(Base, Stem),
        atom_concat(Stem, ing, Word)
    ).

%   -ed, -er and -est.
with_e_suffix(Base, Suffix, Word) :-
    (   atom_concat(Stem, e, Base)
    ->  true
    ;   before_y(Base, Front)
    ->  atom_concat(Front, i, Stem)
    ;   before_vowel(Base, Stem)
    ),
    atom_concat(Stem, Suffix, Word).

%   stopp-ed, referr-ed, panick-ed; but visit-ed.
before_vowel(Base, Stem) :-
    (   ends(Base, [ic, ac])
    ->  atom_concat(Base, k, Stem)
    ;   short_last_syllable(Base, Consonant),
        stressed_at_end(Base)
    ->  atom_concat(Base, Consonant, Stem)
    ;   Stem = Base
    ).

short_last_syllable(Word, Consonant) :-
    letters(Word, Letters),
    reverse(Letters, [Consonant, Vowel, Before|_]),
    sub_atom(bdfgklmnprstvz, _, 1, _, Consonant),
    vowel(Vowel),
    \+ vowel(Before).

stressed_at_end(Word) :-
    syllables(Word, 1).
stressed_at_end(Word) :-
    table_row(doubles_consonant(Word)).
stressed_at_end(Word) :-                        % unwrap, overlap, readmit; but not reckon, cover
    prefixed(Word, Prefix, Bare),
    (   table_row(doubles_consonant(Bare))
    ;   syllables(Bare, 1),
        (   ends(Prefix, [-])
        ;   table_row(irregular_verb(Bare, _, _))
        ;   ends(Bare, [p, g, b, wit, knit, man, gun, pin, ban, trim, plan, scan, chat, jam]),
            Prefix \== co
        )
    ).

		 /*******************************
		 *    ADJECTIVES AND ADVERBS    *
		 *******************************/

%!  graded(+Adjective, +Degree, -Words:list) is det.
%   Degree is comparative or superlative: [bigger], [most, useful]. Adverbs are graded alike.
graded(Adjective, Degree, Words) :-
    degree(Degree, Suffix, Adverb, Forms, Form),
    (   table_row(irregular_degree(Adjective, Comparative, Superlative))
    ->  Forms = Comparative-Superlative,
        Words = [Form]
    ;   ( table_row(irregular_degree(_, Adjective, _)) ; table_row(irregular_degree(_, _, Adjective)) )
    ->  Words = [Adjective]
    ;   takes_suffix(Adjective)
    ->  with_e_suffix(Adjective, Suffix, Word),
        Words = [Word]
    ;   Words = [Adverb, Adjective]
    ).

degree(comparative, er, more, Form-_, Form).
degree(superlative, est, most, _-Form, Form).

takes_suffix(Adjective) :-
    (   table_row(grading(Adjective, How))
    ->  How == suffix
    ;   \+ capitalised(Adjective),
        \+ hyphenated(Adjective, _, _),
        syllables(Adjective, Count),
        (   Count =:= 1
        ->  true
        ;   Count =:= 2,
            before_y(Adjective, _),
            \+ ends(Adjective, [ly])
        )
    ).

%!  adverb_of(+Adjective, -Adverb) is semidet.
%   Fails where English has none: friendly, big, Korean.
adverb_of(Adjective, Adverb) :-
    (   table_row(irregular_adverb(Adjective, Listed))
    ->  Listed \== '',
        Adverb = Listed
    ;   \+ ends(Adjective, [ly]),
        \+ capitalised(Adjective),
        once(with_ly(Adjective, Made)),
        (   ends(Adjective, [al, ic, ous, ive, ful, less, ent, ant, ble, ate, ish])
        ->  true
        ;   in_use(Made)
        ),
        Adverb = Made
    ).

with_ly(Adjective, Adverb) :- replace_ending(Adjective, ic, ically, Adverb).
with_ly(Adjective, Adverb) :- replace_ending(Adjective, ll, lly, Adverb).
with_ly(Adjective, Adverb) :-
    ends(Adjective, [ble, ple, tle, dle, gle]),
    replace_ending(Adjective, e, y, Adverb).
with_ly(Adjective, Adverb) :- before_y(Adjective, Stem), atom_concat(Stem, ily, Adverb).
with_ly(Adjective, Adverb) :- atom_concat(Adjective, ly, Adverb).

%   usage/2 gives the cost 800 to a word that it has never met.
in_use(Word) :-
    ext(usage([[Word]], [Cost])),
    Cost =\= 800,
    !.

		 /*******************************
		 *           A OR AN            *
		 *******************************/

%!  indefinite_article(+NextWord, -Article) is det.
%   By sound: an hour, a university, an 8, an FBI agent, a NATO member.
indefinite_article(Word, Article) :-
    remembered(article(Word), Article0, first_article(Word, Article0)),
    Article = Article0.

first_article(Word, Article) :-
    atom_chars(Word, Characters),
    (   append(_, [First|Rest], Characters),
        char_type(First, alnum)
    ->  article([First|Rest], Article)
    ;   Article = a
    ).

article(Characters, Article) :-
    leading(digit, Characters, Digits),
    Digits \== [],
    (   vowel_number(Digits)
    ->  Article = an
    ;   Article = a
    ).
article([First|Rest], Article) :-
    spelled_out([First|Rest]),
    upcase_atom(First, Letter),
    (   sub_atom('AEFHILMNORSX', _, 1, _, Letter)
    ->  Article = an
    ;   Article = a
    ).
article(Characters, Article) :-
    atom_chars(Word, Characters),
    downcase_atom(Word, Lower),
    sub_atom(Lower, 0, 1, _, Initial),
    remembered(initial_sounds(Initial), Sounds,
               findall(Start-Own, ( table_row(initial_sound(Start, Own)), sub_atom(Start, 0, 1, _, Initial) ),
                       Sounds)),
    findall(Length-Listed, ( member(Beginning-Listed, Sounds), sub_atom(Lower, 0, Length, _, Beginning) ),
            Matches),
    max_member(_-Article, Matches).
article([First|_], an) :-
    downcase_atom(First, Letter),
    sub_atom('aeioué', _, 1, _, Letter).
article(_, a).

vowel_number(['8'|_]).
vowel_number(['1', Second|Rest]) :-             % eleven, eighteen thousand, eighteen ninety
    memberchk(Second, ['1', '8']),
    length(Rest, Length),
    (   Length mod 3 =:= 0
    ;   Length =:= 2
    ).

spelled_out(Characters) :-
    leading(alpha, Characters, Letters),
    (   Letters = [_]                           % x-ray, U.S.
    ;   Letters = [_, Second|_],                % FBI, mRNA
        char_type(Second, upper),
        atom_chars(Initials, Letters),
        \+ table_row(spoken_acronym(Initials))
    ).

leading(Type, [Character|Characters], [Character|Run]) :-
    of_type(Type, Character),
    !,
    leading(Type, Characters, Run).
leading(_, _, []).

of_type(digit, Character) :- char_type(Character, digit(_)).
of_type(alpha, Character) :- char_type(Character, alpha), \+ char_type(Character, digit(_)).

		 /*******************************
		 *           NUMBERS            *
		 *******************************/

%!  number_words(+Integer, -Words:list) is det.
%   121 is [one, hundred, 'twenty-one'].
number_words(Integer, Words) :-
    once(phrase(cardinal(Integer), Words0)),
    Words = Words0.

cardinal(N) --> { N < 0, Size is -N }, [minus], cardinal(Size).
cardinal(N) --> { small_number(N, Word) }, [Word].
cardinal(N) -->
    { N < 100,
      divmod(N, 10, Tens, Units),
      nth0(Tens, [_, _, twenty, thirty, forty, fifty, sixty, seventy, eighty, ninety], Round),
      (   Units =:= 0
      ->  Word = Round
      ;   small_number(Units, Unit),
          atomic_list_concat([Round, Unit], -, Word)
      )
    },
    [Word].
cardinal(N) -->
    { member(Power-Name, [15-quadrillion, 12-trillion, 9-billion, 6-million, 3-thousand, 2-hundred]),
      Size is 10^Power,
      N >= Size,
      divmod(N, Size, Count, Rest)
    },
    cardinal(Count), [Name],
    ( { Rest =:= 0 } -> [] ; cardinal(Rest) ).

small_number(N, Word) :-
    N < 20,
    nth0(N, [ zero, one, two, three, four, five, six, seven, eight, nine, ten, eleven, twelve,
              thirteen, fourteen, fifteen, sixteen, seventeen, eighteen, nineteen
            ], Word).

%!  ordinal_word(+Integer, -Word) is det.
%   first … tenth, then 11th, 21st.
ordinal_word(N, Word) :-
    (   between(1, 10, N)
    ->  nth1(N, [first, second, third, fourth, fifth, sixth, seventh, eighth, ninth, tenth], Word)
    ;   abs(N) mod 100 // 10 =\= 1,
        Units is abs(N) mod 10,
        nth1(Units, [st, nd, rd], Suffix)
    ->  atom_concat(N, Suffix, Word)
    ;   atom_concat(N, th, Word)
    ).

		 /*******************************
		 *           SPELLING           *
		 *******************************/

ends(Word, Endings) :-
    member(Ending, Endings),
    sub_atom(Word, _, _, 0, Ending),
    !.

replace_ending(Word, Old, New, Changed) :-
    atom_concat(Stem, Old, Word),
    atom_concat(Stem, New, Changed).

%   The word ends in a consonant and y.
before_y(Word, Stem) :-
    atom_concat(Stem, y, Word),
    sub_atom(Stem, _, 1, 0, Last),
    (   vowel(Last)
    ->  ends(Stem, [qu])
    ;   true
    ).

%   Front ends with the last hyphen.
hyphenated(Word, Front, Last) :-
    atomic_list_concat([_, Second|Others], -, Word),
    last([Second|Others], Last),
    Last \== '',
    atom_concat(Front, Last, Word).

capitalised(Word) :-
    sub_atom(Word, 0, 1, _, First),
    char_type(First, upper).

vowel(a). vowel(e). vowel(i). vowel(o). vowel(u).

%   The u of qu is no vowel.
letters(Word, Letters) :-
    atomic_list_concat(Parts, qu, Word),
    atomic_list_concat(Parts, qw, Spelled),
    atom_chars(Spelled, Letters).

%   Runs of vowels, less a silent final e.
syllables(Word, Count) :-
    letters(Word, Letters),
    findall(Letter,
            ( nextto(Before, Letter, [-|Letters]),
              ( vowel(Letter) ; Letter == y, Before \== (-) ),
              \+ vowel(Before)
            ),
            Runs),
    length(Runs, All),
    (   All > 1,
        ends(Word, [e]),
        \+ ends(Word, [ble, ple, tle, dle, gle, ee, ie, ue])
    ->  Count is All - 1
    ;   Count = All
    ).
