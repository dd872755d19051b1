package dev.berth.migration.internal.classes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.openrewrite.ExecutionContext;
import org.openrewrite.Tree;
import org.openrewrite.java.JavaParser;
import org.openrewrite.java.JavaVisitor;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.Space;
import org.openrewrite.java.tree.TypeTree;

/** Rewrites a file that {@link ClassFamilies} lets move. */
public final class ClassEditor extends JavaVisitor<ExecutionContext> {
    private static final Map<String, J.Annotation> PARSED = new ConcurrentHashMap<>();

    private final Imports imports;
    private final String newline;
    private final boolean servesContainerTests;
    private final Set<String> needed = new TreeSet<>();
    private boolean keepsExtendWith;

    private ClassEditor(J.CompilationUnit unit, boolean servesContainerTests) {
        this.imports = new Imports(unit);
        this.newline = unit.printAll().contains("\r\n") ? "\r\n" : "\n";
        this.servesContainerTests = servesContainerTests;
    }

    public static J.CompilationUnit edit(
            J.CompilationUnit unit, boolean servesContainerTests, ExecutionContext context) {
        ClassEditor editor = new ClassEditor(unit, servesContainerTests);
        return Imports.edit(
                (J.CompilationUnit) editor.visitNonNull(unit, context),
                name -> Vocabulary.isForeign(name) || (name.equals(Vocabulary.EXTEND_WITH) && !editor.keepsExtendWith),
                editor.needed,
                editor.newline);
    }

    /** Returns the type of a class literal. */
    static String typeOf(Expression literal, Imports imports) {
        return literal instanceof J.FieldAccess access ? imports.resolve(access.getTarget()) : "";
    }

    /** Leaves out Javadoc. */
    @Override
    public Space visitSpace(@Nullable Space space, Space.Location location, ExecutionContext context) {
        return Objects.requireNonNullElse(space, Space.EMPTY);
    }

    @Override
    public J visitImport(J.Import declaration, ExecutionContext context) {
        return declaration;
    }

    @Override
    public J visitIdentifier(J.Identifier identifier, ExecutionContext context) {
        boolean isMember = getCursor().getParentTreeCursor().getValue() instanceof J.FieldAccess access
                && access.getName().equals(identifier);
        keepsExtendWith |= identifier.getSimpleName().equals("ExtendWith");
        return isMember ? identifier : renamed(identifier).orElse(identifier);
    }

    @Override
    public J visitFieldAccess(J.FieldAccess access, ExecutionContext context) {
        return renamed(access).orElseGet(() -> super.visitFieldAccess(access, context));
    }

    private Optional<J> renamed(J name) {
        return Optional.ofNullable(Vocabulary.RENAMED.get(imports.resolve(name)))
                .map(type -> {
                    TypeTree tree = TypeTree.build(spell(type));
                    return tree.<TypeTree>withType(JavaType.ShallowClass.build(type))
                            .withPrefix(name.getPrefix());
                });
    }

    @Override
    public J visitClassDeclaration(J.ClassDeclaration type, ExecutionContext context) {
        List<J.Annotation> annotations = rewritten(type.getLeadingAnnotations(), List.of(), type);
        return super.visitClassDeclaration(type.withLeadingAnnotations(annotations), context);
    }

    @Override
    public J visitMethodDeclaration(J.MethodDeclaration method, ExecutionContext context) {
        List<J.Annotation> ofClass =
                getCursor().firstEnclosingOrThrow(J.ClassDeclaration.class).getLeadingAnnotations();
        return super.visitMethodDeclaration(
                method.withLeadingAnnotations(rewritten(method.getLeadingAnnotations(), ofClass, method)), context);
    }

    private List<J.Annotation> rewritten(List<J.Annotation> annotations, List<J.Annotation> ofClass, J owner) {
        List<AnnotationUse> uses = usesOf(annotations);
        List<DataAnnotations.Written> data =
                new ArrayList<>(new DataAnnotations(uses, usesOf(ofClass), this::spell).written());
        Space ownLine = Space.format(newline + owner.getPrefix().getIndent());
        List<J.Annotation> result = new ArrayList<>();
        for (int index = 0; index < annotations.size(); index++) {
            J.Annotation old = annotations.get(index);
            List<J.Annotation> replacements = replacementsOf(old, uses.get(index), uses);
            if (Vocabulary.isAboutData(uses.get(index).type())) {
                replacements = data.stream()
                        .map(each -> annotation(each.type(), each.values()))
                        .toList();
                data.clear();
            }
            for (int each = 0; each < replacements.size(); each++) {
                Space prefix = result.isEmpty() && old.getPrefix().getComments().isEmpty()
                        ? annotations.get(0).getPrefix()
                        : old.getPrefix();
                result.add(replacements.get(each).withPrefix(each == 0 ? prefix : ownLine));
            }
        }
        return result.equals(annotations) ? annotations : result;
    }

    private List<J.Annotation> replacementsOf(J.Annotation old, AnnotationUse use, List<AnnotationUse> all) {
        if (Vocabulary.MARKERS.contains(use.type())) {
            return List.of(annotation(Vocabulary.BERTH_TEST, ""));
        }
        if (use.type().equals(Vocabulary.EXTEND_WITH)) {
            return withoutForeignExtensions(old, use);
        }
        // Arquillian runs these outside the container, and Berth would run them inside.
        boolean isOfTheClient = servesContainerTests
                && Set.of(Vocabulary.JUPITER + "BeforeAll", Vocabulary.JUPITER + "AfterAll")
                        .contains(use.type())
                && all.stream().noneMatch(other -> other.type().endsWith(".RunAsClient"));
        return isOfTheClient ? List.of(old, annotation(Vocabulary.RUN_AS_CLIENT, "")) : List.of(old);
    }

    /** Keeps the order in which the extensions are registered. */
    private List<J.Annotation> withoutForeignExtensions(J.Annotation old, AnnotationUse use) {
        if (use.elements("value").stream().noneMatch(literal -> Vocabulary.isForeign(typeOf(literal, imports)))) {
            return List.of(old);
        }
        List<J.Annotation> result = new ArrayList<>();
        for (Expression literal : use.elements("value")) {
            if (typeOf(literal, imports).equals(Vocabulary.EXTENSION)) {
                result.add(annotation(Vocabulary.BERTH_TEST, ""));
            } else if (!typeOf(literal, imports).equals(Vocabulary.RIDER_EXTENSION)) {
                result.add(old.withId(Tree.randomId()).withArguments(List.of(literal.withPrefix(Space.EMPTY))));
            }
        }
        return result;
    }

    private J.Annotation annotation(String type, String values) {
        String source = "@" + spell(type) + (values.isEmpty() ? "" : "(" + values + ")") + " class Holder {}";
        return PARSED.computeIfAbsent(
                        source,
                        absent -> JavaParser.fromJavaVersion()
                                .build()
                                .parse(source)
                                .map(unit -> ((J.CompilationUnit) unit)
                                        .getClasses()
                                        .get(0)
                                        .getLeadingAnnotations()
                                        .get(0))
                                .findFirst()
                                .orElseThrow())
                .withId(Tree.randomId());
    }

    private String spell(String type) {
        if (imports.hides(type)) {
            return type;
        }
        needed.add(type);
        return Imports.simpleNameOf(type);
    }

    private List<AnnotationUse> usesOf(List<J.Annotation> annotations) {
        return AnnotationUse.allOf(annotations, imports, getCursor());
    }
}
