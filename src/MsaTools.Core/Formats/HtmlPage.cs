using System.Text.Json;
using MsaTools.Analysis;
using MsaTools.Rendering;

namespace MsaTools.Formats;

/// <summary>One self-contained page: the viewer from Rendering/Page with the alignment as JSON inside it.</summary>
internal sealed class HtmlPage : IAlignmentWriter
{
    public SequenceFormat Id => SequenceFormat.Html;

    public IReadOnlyList<string> Endings { get; } = [".html", ".htm"];

    public void Write(TextWriter text, Alignment alignment, Work work)
    {
        if (alignment.Unit != TextUnit.Character)
        {
            TokenPage.Write(text, alignment, Resource("tokens.html"), work);
            return;
        }
        var profile = new ColumnProfile(alignment, alignment.Length, work);
        var columns = Enumerable.Range(0, alignment.Length);
        string[] page = Resource("viewer.html")
            .Replace("/*style*/", Resource("viewer.css"), StringComparison.Ordinal)
            .Replace("/*script*/", Resource("viewer.js"), StringComparison.Ordinal)
            .Split("/*data*/");
        text.Write(page[0]);

        // The serialiser escapes < and &, so no text can end the script element.
        text.Write(
            "["
                + JsonSerializer.Serialize(
                    new
                    {
                        title = Path.GetFileName(alignment.Source) ?? "Alignment",
                        shape = Captions.Shape(alignment),
                        certificate = Captions.Certificate(alignment),
                        colouring = profile.Alphabet.IsNucleotide() ? "Nucleotide"
                        : profile.Alphabet == Alphabet.Protein ? "Clustal"
                        : "Identity",
                        palettes = new { Clustal = Colours(Palette.Protein), Nucleotide = Colours(Palette.Nucleotide) },
                        consensus = columns.Select(column =>
                            profile[column] is [var top, ..] && top.Count >= profile.Gaps(column)
                                ? top.Symbol
                                : Symbols.Gap
                        ),
                        conservation = columns.Select(column => Math.Round(profile.Conservation(column), 3)),
                        confidence = alignment.Confidence,
                    }
                )
        );
        foreach (var row in alignment.Rows)
        {
            work.ThrowIfStopped();
            text.Write(
                ",\n"
                    + JsonSerializer.Serialize<object[]>([
                        Names.Printable(row.Name),
                        Names.Printable(row.Description),
                        Names.Printable(row.Residues),
                        row.GapColumns,
                        row.Start,
                    ])
            );
        }

        text.Write("]" + page[1]);
    }

    private static Dictionary<string, string> Colours(IReadOnlyList<Palette.Colour> palette) =>
        palette.ToDictionary(colour => colour.Letters, colour => colour.Web);

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(HtmlPage).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
