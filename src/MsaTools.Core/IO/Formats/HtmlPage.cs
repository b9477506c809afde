using System.Text.Json;
using MsaTools.IO.Rendering;

namespace MsaTools.IO.Formats;

/// <summary>One self-contained page: the viewer from IO/Rendering/Page with the alignment as JSON inside it.</summary>
internal sealed record HtmlPage : IAlignmentWriter
{
    /// <summary>Rows go into several elements, as a browser limits the length of one text.</summary>
    private const int RowsInElement = 200;

    private static readonly string[] Scripts =
    [
        "model.js",
        "state.js",
        "search.js",
        "colours.js",
        "layout.js",
        "drawing.js",
        "actions.js",
        "controls.js",
    ];

    public GuideTree? Tree { get; init; }

    public SequenceFormat Id => SequenceFormat.Html;

    public IReadOnlyList<string> Endings { get; } = [".html", ".htm"];

    private int? Reference { get; init; }

    public IAlignmentWriter? Against(int row) => this with { Reference = row };

    public void Write(TextWriter text, Alignment alignment, Work work)
    {
        if (alignment.Unit != TextUnit.Character)
        {
            if (Tree is not null || Reference is not null)
            {
                work.Warn(MsaWarning.FormatLoss, "A page of words or lines shows no tree and no reference.");
            }
            TokenPage.Write(text, alignment, Resource("tokens.html"), work);
            return;
        }
        var data = new PageData(alignment, work);
        string[] page = Resource("viewer.html")
            .Replace("/*style*/", Resource("viewer.css"), StringComparison.Ordinal)
            .Replace("/*script*/", string.Join('\n', Scripts.Select(Resource)), StringComparison.Ordinal)
            .Split("<!--data-->");
        text.Write(page[0]);
        WriteJson(text, "about", data.About(Tree, Reference));
        int written = 0;
        foreach (var rows in alignment.Rows.Chunk(RowsInElement))
        {
            work.Progress("Writing the page", (double)written / alignment.Count);
            WriteJson(text, "rows", work.Map(rows.Length, null, row => data.Row(rows[row])));
            written += rows.Length;
        }
        text.Write(page[1]);
    }

    /// <summary>The serialiser escapes &lt; and &amp;, so no text can end the element.</summary>
    private static void WriteJson(TextWriter text, string kind, object value) =>
        text.WriteLine(
            $"<script class=\"{kind}\" type=\"application/json\">{JsonSerializer.Serialize(value)}</script>"
        );

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(HtmlPage).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
