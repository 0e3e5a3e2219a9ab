% The order of the daughters in Thai.id. What these statements leave out is free.

link << marker << s << final.
link << marker << np << final.
link << marker << pp << final.

% Only these keep to one side of the basic sentence.
topic << sl.
stance << sl.

% The verb follows its auxiliaries and negation, and precedes all else. Its objects come before any clause.
preverb << passive << agent << v.
preverb << v << objd << obji << sequel.
preverb << v << objd << clause << sequel.
preverb << v << objd << complement.
preverb << v << serial.
preverb << v << adverb.
preverb << v << adjunct.
verb << repeat.

% So does a predicate that is no verb, after its copula if it has one.
preverb << copula << term << adverb.
preverb << copula << other_phrase << adverb.
preverb << copula << s << adverb.
preverb << copula << attribute << adverb.
attribute << adjunct.
copula << term << sequel.
copula << other_phrase << sequel.
copula << s << sequel.
copula << attribute << sequel.

% The main noun precedes all but a quantifier (4.1).
quantifier << mn << sbv.
quantifier << mn << unit << count << tail.
quantifier << mn << nominal << count << tail.
quantifier << mn << df.
