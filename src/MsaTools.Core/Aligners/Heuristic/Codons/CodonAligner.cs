using MsaTools.Aligners.Heuristic.Joining;
using MsaTools.Aligners.Planning;
using MsaTools.Comparison.Seeds;

namespace MsaTools.Aligners.Heuristic.Codons;

/// <summary>
/// Aligns coding DNA by codons: finds each sequence's reading, aligns the translations, and puts the bases back.
/// </summary>
/// <remarks>
/// A first reading avoids stops. Each is then read again against the other rows, which finds frameshifts to the codon.
/// </remarks>
internal sealed class CodonAligner(IReadOnlyList<Sequence> sequences, ProgressiveOptions options, Work work)
{
    /// <summary>
    /// How far the search strays from a row's place: a little if its reading is clean, and else as far as so many cells
    /// allow.
    /// </summary>
    private const int NarrowMargin = 10;
    private const int MostCells = 5_000_000;

    /// <summary>A protein matrix leads the translations. Any other scheme scores the result.</summary>
    private bool SchemeLeads => options.Scoring?.Table is { IsNucleotide: false };

    public Alignment Align(GeneticCode code)
    {
        RequireBases();
        var plain = Plain(code);
        var result = Aligned(plain);
        CodingWarnings.Give(result, plain, work);
        return result;
    }

    /// <summary>
    /// For genes that were found to code, on one strand or the other, and are too distant for their bases.
    /// </summary>
    public static Draft Join(IReadOnlyList<Sequence> genes, CodingSummary coding, ProgressiveOptions options, Work work)
    {
        bool isReverse = coding.ReverseShare > 0.5;
        var aligner = new CodonAligner([.. genes.Select(gene => isReverse ? gene.Flipped() : gene)], options, work);
        var result = aligner.Aligned(aligner.Plain(new GeneticCode(coding.Code)));
        var layout = result.Layout;
        int[] Mirrored(int row) => [.. layout.Columns(row).Reverse().Select(column => layout.Width - 1 - column)];
        return new Draft(isReverse ? Layout.FromColumns(work.Map(genes.Count, null, Mirrored), layout.Width) : layout)
        {
            Confidence = (isReverse ? result.Confidence?.Reverse() : result.Confidence)?.ToArray(),
        };
    }

    private CodonReading[] Plain(GeneticCode code) =>
        work.Map(sequences.Count, null, row => CodonReading.Plain(Letters.Sets(sequences[row]), code));

    private Alignment Aligned(CodonReading[] plain)
    {
        var readings = work.Map(plain.Length, "Finding reading frames", row => FrameSearch.Alone(plain[row], work));
        if (!Array.TrueForAll(readings, reading => reading.IsClean))
        {
            readings = Reread(readings, Translations(readings, AlignmentStrategy.Fast).Layout, doubtfulOnly: true);
        }
        var proteins = Translations(readings, options.Strategy);
        var better = Reread(readings, proteins.Layout, doubtfulOnly: false);
        if (!better.Zip(readings).All(both => both.First.Starts.SequenceEqual(both.Second.Starts)))
        {
            readings = better;
            proteins = Translations(readings, options.Strategy);
        }
        return WithBases(proteins, readings) with { GeneticCode = plain[0].Code.Number, Translations = proteins.Rows };
    }

    private void RequireBases()
    {
        var alphabet = options.Alphabet == Alphabet.Auto ? Alphabets.Detect(sequences) : options.Alphabet;
        if (!alphabet.IsNucleotide())
        {
            throw new MsaException(
                MsaError.InvalidArgument,
                $"-Codon takes coding DNA or RNA, and this is {alphabet.ToString().ToLowerInvariant()}. "
                    + "Leave -Codon out."
            );
        }
        if (options.Alphabet == Alphabet.Auto)
        {
            Alphabets.RequireOneKind(sequences);
        }
    }

    private Alignment Translations(CodonReading[] readings, AlignmentStrategy strategy)
    {
        var own = options with
        {
            Strategy = strategy,
            Alphabet = Alphabet.Protein,
            Scoring = SchemeLeads ? options.Scoring : null,
            AreTranslations = true,
        };
        Sequence[] proteins =
        [
            .. sequences.Zip(readings, (sequence, reading) => sequence.WithResidues(reading.Protein)),
        ];
        return ProgressiveAligner.Align(new JoinSetting(proteins, own), own, work);
    }

    private CodonReading[] Reread(CodonReading[] readings, Layout layout, bool doubtfulOnly)
    {
        var profile = new CodonProfile(readings, layout, work);
        return work.Map(readings.Length, "Looking for frameshifts", row =>
        {
            var reading = readings[row];
            bool isClean = reading.IsClean;
            if (reading.Count == 0 || (isClean && doubtfulOnly))
            {
                return reading;
            }
            var (columns, places) = profile.Without(row);
            int margin = isClean ? NarrowMargin : Math.Max(NarrowMargin, MostCells / 2 / reading.Sets.Length);
            return FrameSearch.Along(reading, columns, places, margin, work);
        });
    }

    /// <summary>
    /// Three columns for each of the proteins'. Those that only short codons leave empty are dropped, and the others
    /// keep their numbers.
    /// </summary>
    private Alignment WithBases(Alignment proteins, CodonReading[] readings)
    {
        var layout = proteins.Layout;
        var profile = new CodonProfile(readings, layout, work);
        Gaps Spread(int row)
        {
            var reading = readings[row];
            int[] codons = layout.Columns(row);
            var columns = new int[reading.Sets.Length];
            for (int codon = 0; codon < codons.Length; codon++)
            {
                int bases = reading[codon].Length;
                int offset =
                    bases == 3 || codon == codons.Length - 1 ? 0
                    : codon == 0 ? 3 - bases
                    : profile.Offset(codons[codon], reading[codon]);
                for (int place = 0; place < bases; place++)
                {
                    columns[reading.Starts[codon] + place] = (3 * codons[codon]) + offset + place;
                }
            }
            return Gaps.FromColumns(columns, 3 * layout.Width);
        }
        var spread = new Layout(3 * layout.Width, work.Map(readings.Length, null, Spread));
        int[] residues = spread.ResiduesByColumn();
        int[] kept = [.. Enumerable.Range(0, spread.Width).Where(column => residues[column] > 0)];
        var scheme = SchemeLeads || options.Scoring is null ? JoinSetting.UsualScheme(Alphabet.DNA) : options.Scoring;
        var result = Alignment.FromLayout(new EncodedSet(sequences, scheme), spread.WithoutEmptyColumns(), work) with
        {
            Method = $"{proteins.Method} by codons",
            Plan = proteins.Plan,
            ColumnNumbers =
                kept is [.., int last] && last >= kept.Length ? Numbering.Of(kept.Select(column => column + 1)) : null,
            Confidence = proteins.Confidence is { } confidence
                ? [.. kept.Select(column => confidence[column / 3])]
                : null,
        };
        return result.Relabel(
            (row, i) =>
                row with
                {
                    Frameshifts = CodonReading.Listed(readings[i].Frameshifts),
                    InnerStops = CodonReading.Listed(readings[i].InnerStops),
                }
        );
    }
}
