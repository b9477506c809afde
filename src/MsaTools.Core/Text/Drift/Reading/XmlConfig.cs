using System.Text;
using System.Xml;

namespace MsaTools.Text.Drift.Reading;

/// <summary>Reads XML. It opens nothing that the text points to.</summary>
/// <remarks>
/// Prefixes are only spelling. So a node's key is its local name, and it gets an attribute xmlns wherever its
/// namespace is not its parent's.
/// </remarks>
internal static class XmlConfig
{
    public const string TextKey = "#text";

    private const long MostEntityCharacters = 10_000_000;
    private const string Declarations = "http://www.w3.org/2000/xmlns/";
    private const string Blanks = " \t\r\n";

    /// <param name="text">The document.</param>
    /// <param name="hasLines">Whether its lines mean anything, as those of an [xml] object do not.</param>
    public static ConfigNode Read(string text, bool hasLines = true)
    {
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Parse,
            XmlResolver = null,
            MaxCharactersFromEntities = MostEntityCharacters,
            IgnoreComments = true,
            LineNumberOffset = text.AsSpan(0, text.Length - text.TrimStart().Length).Count('\n'),
        };
        try
        {
            using var reader = XmlReader.Create(new StringReader(text.TrimStart()), settings);
            var document = new ConfigNode(NodeKind.Element);
            ReadContent(reader, document, "", hasLines);
            return document;
        }
        catch (XmlException error)
        {
            throw new MalformedException(error.Message, Math.Max(1, error.LineNumber));
        }
    }

    private static int LineOf(XmlReader reader, bool hasLines) => hasLines ? ((IXmlLineInfo)reader).LineNumber : 0;

    private static void ReadContent(XmlReader reader, ConfigNode parent, string space, bool hasLines)
    {
        var text = new StringBuilder();
        int textLine = 0;
        bool isMixed = false;
        bool isBlank = true;
        void AddText()
        {
            if (!isBlank)
            {
                string own = text.ToString().AsSpan().Trim(Blanks).ToString();
                parent.Add(new ConfigNode(NodeKind.Text, own, textLine) { Sequence = "" }, TextKey);
            }
            text.Clear();
            isBlank = true;
        }
        while (reader.Read() && reader.NodeType != XmlNodeType.EndElement)
        {
            int line = LineOf(reader, hasLines);
            switch (reader.NodeType)
            {
                case XmlNodeType.Element:
                    AddText();
                    isMixed = true;
                    ReadElement(reader, parent, space, hasLines);
                    break;
                case XmlNodeType.ProcessingInstruction:
                    parent.Add(new ConfigNode(NodeKind.Text, reader.Value, line), $"?{reader.Name}");
                    break;
                case XmlNodeType.DocumentType:
                    string type = $"{reader.GetAttribute("PUBLIC")} {reader.GetAttribute("SYSTEM")} {reader.Value}";
                    parent.Add(new ConfigNode(NodeKind.Text, type.Trim(), line) { IsOptional = true }, "!DOCTYPE");
                    break;
                case not XmlNodeType.XmlDeclaration:
                    textLine = text.Length == 0 ? line : textLine;
                    text.Append(reader.Value);
                    isBlank &= reader.NodeType == XmlNodeType.Whitespace || reader.Value == "";
                    break;
            }
        }
        if (isMixed)
        {
            AddText();
        }
        else if (!isBlank)
        {
            parent.Value = text.ToString();
        }
    }

    private static void ReadElement(XmlReader reader, ConfigNode parent, string outerSpace, bool hasLines)
    {
        int line = LineOf(reader, hasLines);
        MalformedException.ThrowIfTooDeep(reader.Depth, line);
        var element = parent.Add(new ConfigNode(NodeKind.Element, "", line) { Sequence = "" }, reader.LocalName);
        var (space, isEmpty) = (reader.NamespaceURI, reader.IsEmptyElement);
        if (space != outerSpace)
        {
            element.Add(new ConfigNode(NodeKind.Text, space, line), "@xmlns");
        }
        while (reader.MoveToNextAttribute())
        {
            bool declares = reader.NamespaceURI == Declarations;
            if (reader.Name != "xmlns")
            {
                var attribute = new ConfigNode(NodeKind.Text, reader.Value, LineOf(reader, hasLines))
                {
                    IsOptional = declares,
                };
                element.Add(attribute, $"@{reader.Name}");
            }
        }
        if (!isEmpty)
        {
            ReadContent(reader, element, space, hasLines);
        }
    }
}
